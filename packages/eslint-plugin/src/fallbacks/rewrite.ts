import type { TSESTree } from '@typescript-eslint/utils';
import type { Context } from '../create-rule';
import { atLeast, binary, call, copy, join, type Code, type Edit } from '../fix/code';
import { Precedence } from '../fix/precedence';
import { replaceExpression } from '../fix/replace';
import { canParse } from '../fix/style';
import { macroUses } from '../macro';
import type { OrFallback } from './lost-values';

/** Turns `a || d` into `a ?? d`, `nil(a) || d` into `nil(a, d)`, and `a ||= d` into `a ??= d`. */
export function fallBackOnNil(node: OrFallback, subject: TSESTree.Node, context: Context): Edit[] | undefined {
  const { sourceCode } = context;
  const { left, right } = node;
  const fallback = copy(sourceCode, right);
  let code: Code | undefined;
  if (node.type === 'AssignmentExpression') {
    code = join(Precedence.assignment, copy(sourceCode, left), ' ??= ', atLeast(Precedence.assignment, fallback));
  } else {
    code = withFallback(subject, fallback, context);
    if (code && left !== subject && 'left' in left) code = binary(copy(sourceCode, left.left), '||', code);
  }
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
