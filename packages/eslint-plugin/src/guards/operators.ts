import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { constantOf, type Primitive } from '../ast/constant';
import { isValue, TRUTHY, UNKNOWN, type Outcome } from './values';

type Comparison = (left: never, right: never) => boolean;

const COMPARISONS: Readonly<Record<string, Comparison>> = {
  '===': (left, right) => left === right,
  '!==': (left, right) => left !== right,
  // eslint-disable-next-line eqeqeq -- the operator is what is modelled
  '==': (left, right) => left == right,
  // eslint-disable-next-line eqeqeq -- the operator is what is modelled
  '!=': (left, right) => left != right,
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
};

/** What an operator makes of one operand. */
export type Operation = (operand: Outcome) => Outcome;

/** Models `!`, `typeof` and comparisons with a constant, as applied to `operand`. Nothing for any other node. */
export function operationOf(
  node: TSESTree.Node,
  operand: TSESTree.Node,
  sourceCode: TSESLint.SourceCode,
): Operation | undefined {
  if (node.type === 'UnaryExpression' && node.operator === '!') return onValues((value) => !value);
  if (isTypeof(node)) return onValues((value) => (value === TRUTHY ? TRUTHY : typeof value));
  const compare = node.type === 'BinaryExpression' ? COMPARISONS[node.operator] : undefined;
  if (node.type !== 'BinaryExpression' || !compare) return undefined;

  const isLeft = node.left === operand;
  const other = constantOf(isLeft ? node.right : node.left, sourceCode);
  if (!other) return undefined;
  const testsNil = isEquality(node) && (other.value == null || (other.value === 'undefined' && isTypeof(operand)));
  return onValues((value) => {
    if (value === TRUTHY && !testsNil) return UNKNOWN;
    return compare(...((isLeft ? [value, other.value] : [other.value, value]) as [never, never]));
  });
}

export function isTypeof(node: TSESTree.Node): boolean {
  return node.type === 'UnaryExpression' && node.operator === 'typeof';
}

function isEquality({ operator }: TSESTree.BinaryExpression): boolean {
  return /^[=!]==?$/.test(operator);
}

export function onValues(operation: (value: Primitive | typeof TRUTHY) => Outcome): Operation {
  return (operand) => (isValue(operand) ? operation(operand) : operand);
}
