import type { TSESTree } from '@typescript-eslint/utils';
import type { Context } from '../create-rule';
import { assignIfNil, binary, call, copy, join, type Code, type Edit } from '../fix/code';
import { Precedence } from '../fix/precedence';
import { replaceExpression } from '../fix/replace';
import { canParse } from '../fix/style';
import { macroUses } from '../macro';
import type { FalsyFallback } from './forms';

/** Turns `a || d` and `a ? a : d` into `a ?? d`, `nil(a) || d` into `nil(a, d)`, `||=` into `??=`, and `!a` into `a == null`. */
export function fallBackOnNil(form: FalsyFallback, context: Context): Edit[] | undefined {
  const { sourceCode } = context;
  const { node, subject } = form;
  const fallback = copy(sourceCode, form.fallback);
  if (node.type === 'AssignmentExpression') {
    return [replaceExpression(sourceCode, node, assignIfNil(copy(sourceCode, subject), fallback))];
  }
  if (node.type === 'IfStatement') {
    const test = binary(copy(sourceCode, subject), '==', join(Precedence.primary, 'null'));
    return [replaceExpression(sourceCode, node.test, test)];
  }
  const last = withFallback(subject, fallback, context);
  const row = node.type === 'LogicalExpression' && node.left !== subject ? node.left : undefined;
  const code = last && row && 'left' in row ? binary(copy(sourceCode, row.left), '||', last) : last;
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
