// ESLint does not visit the template of a Vue component, and its tokens are not among the script's.
import type { TSESLint } from '@typescript-eslint/utils';
import type { Context } from '../create-rule';
import { hasSetupScript } from './host';

interface VueServices {
  getTemplateBodyTokenStore(): Record<string, unknown>;
  defineTemplateBodyVisitor(template: TSESLint.RuleListener, script: TSESLint.RuleListener): TSESLint.RuleListener;
}

const TOKEN_METHODS = [
  ...['getFirstToken', 'getLastToken', 'getTokenAfter', 'getTokenBefore', 'getTokens'],
  ...['getCommentsAfter', 'getCommentsBefore', 'getCommentsInside'],
];

/**
 * Runs a rule that advises `?.` or `??` on the script, and once more on the template. There it offers no edits, since
 * the code stands between the quotes of an attribute and its names may be a `v-for`'s.
 */
export function withVueTemplate<RuleContext extends Context>(
  context: RuleContext,
  createHandlers: (context: RuleContext) => TSESLint.RuleListener,
): TSESLint.RuleListener {
  const { sourceCode } = context;
  const script = createHandlers(context);
  if (!takesSafeNavigation(sourceCode)) return script;

  const services = sourceCode.parserServices as unknown as VueServices;
  const store = services.getTemplateBodyTokenStore();
  const tokens = TOKEN_METHODS.map((name) => [name, { value: (store[name] as () => unknown).bind(store) }]);
  const report: Context['report'] = (problem) => context.report({ ...problem, fix: null, suggest: null });
  const { 'Program:exit': finish, ...template } = createHandlers(
    Object.create(context, {
      sourceCode: { value: Object.create(sourceCode, Object.fromEntries(tokens)) },
      report: { value: report },
    }),
  );
  const atEnd = finish && { 'VElement[parent.type="VDocumentFragment"]:exit': finish };
  return services.defineTemplateBodyVisitor({ ...template, ...atEnd }, script);
}

/** Before Vue 2.7 a template could have neither `?.` nor `??`. `<script setup>` came with that version. */
function takesSafeNavigation({ ast, text }: TSESLint.SourceCode): boolean {
  const { templateBody } = ast as { templateBody?: { tokens: readonly { value: string }[] } };
  if (!templateBody) return false;
  return hasSetupScript(text) || templateBody.tokens.some(({ value }) => value === '?.' || value === '??');
}
