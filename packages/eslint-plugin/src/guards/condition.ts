import type { TSESTree } from '@typescript-eslint/utils';
import type { Facts } from './facts';
import type { Operand } from './operand';
import { runFrom } from './run';
import { readRow, type Connective } from './tests';

/** A condition that consists of nil tests and nothing else. */
export interface Condition {
  tests: Operand[];
  connective: Connective;
}

/** Reads a condition as the protection of `use`, which runs when the condition is `when`. */
export function readCondition(test: TSESTree.Node, when: boolean, use: Operand, facts: Facts): Condition | undefined {
  const isNegatedRow =
    test.type === 'UnaryExpression' && test.operator === '!' && test.argument.type === 'LogicalExpression';
  const connective = when === isNegatedRow ? '||' : '&&';
  const tests = readRow(isNegatedRow ? test.argument : test, connective, facts);
  return runFrom([...tests, use], 0, connective, facts).length > tests.length ? { tests, connective } : undefined;
}
