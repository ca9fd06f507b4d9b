import type { TSESTree } from '@typescript-eslint/utils';
import type { Context } from '../create-rule';
import { assignIfNil, binary, call, copy, type Code, type Edit } from '../fix/code';
import { replaceExpression } from '../fix/replace';
import { canParse } from '../fix/style';
import { macroUses } from '../macro';
import type { OrFallback } from './lost-values';

/** Turns `a || d` into `a ?? d`, `nil(a) || d` into `nil(a, d)`, and `a ||= d` into `a ??= d`. */
export function fallBackOnNil(node: OrFallback, subject: TSESTree.Node, context: Context): Edit[] | undefined {
  const { sourceCode } = context;
  const { left, right } = node;
  const fallback = copy(sourceCode, right);
  if (node.type === 'AssignmentExpression') {
    return [replaceExpression(sourceCode, node, assignIfNil(copy(sourceCode, left), fallback))];
  }
  const last = withFallback(subject, fallback, context);
  const code = last && left !== subject && 'left' in left ? binary(copy(sourceCode, left.left), '||', last) : last;
  return code && [replaceExpression(sourceCode, node, code)];
}

function withFallback(subject: TSESTree.Node, fallback: Code, context: Context): Code | undefined {
  const { sourceCode } = context;
  const macro = macroUses(sourceCode);
  // In guarded code the fallback is guarded as well, which it would not be as an argument.
  if (subject.type === 'CallExpression' && macro.formOf(subject) === 'nil' && !macro.ruledBy(subject)) {
    const [chain, other] = subject.arguments;
    if (chain && !other) return call(sourceCode.getText(subject.callee), copy(sourceCode, chain), fallback);
  }
  return canParse(context, 2020) ? binary(copy(sourceCode, subject), '??', fallback) : undefined;
}
