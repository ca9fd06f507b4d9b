import { messages, type MisuseKind } from '../../../macro/src/usage/messages';
import { createRule } from '../create-rule';
import { macroUses } from '../macro';

export default createRule<[], MisuseKind>({
  name: 'valid-macro-usage',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow uses of `nil.macro` that would stop the build' },
    schema: [],
    // The words come from the macro, so that the editor and the build say the same.
    messages: Object.fromEntries(Object.keys(messages).map((kind) => [kind, '{{message}}'])) as Record<
      MisuseKind,
      string
    >,
  },
  create: (context) => ({
    Program(): void {
      for (const { kind, node, message } of macroUses(context.sourceCode).misuses) {
        context.report({ node, messageId: kind, data: { message } });
      }
    },
  }),
});
