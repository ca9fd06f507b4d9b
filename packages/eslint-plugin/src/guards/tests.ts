import type { TSESTree } from '@typescript-eslint/utils';
import { prefixOf } from '../ast/chain';
import type { Primitive } from '../ast/constant';
import { operandsOf } from '../ast/operands';
import { variableOf } from '../ast/variables';
import { binary, join } from '../fix/code';
import { Precedence } from '../fix/precedence';
import type { Facts } from './facts';
import { readOperand, type Operand } from './operand';
import { isTypeof } from './operators';
import { hasCalls, hasWrites, isPrefix } from './prefix';
import { follow } from './steps';
import { isValue, NIL_VALUES, TRUTHY, type Outcome } from './values';

/** The operator of a row of tests. `&&` goes on after a truthy operand, `||` after a falsy one. */
export type Connective = '&&' | '||';

export function passes(operand: Operand, value: Outcome, connective: Connective): boolean | undefined {
  const result = operand.apply(value);
  return isValue(result) ? Boolean(result) === (connective === '&&') : undefined;
}

/** The operands of a row, with `a !== null && a !== undefined` as one. */
export function readRow(node: TSESTree.Node, connective: Connective, facts: Facts): Operand[] {
  const row: Operand[] = [];
  for (const part of operandsOf(node, connective)) {
    const operand = readOperand(part, facts);
    const previous = row.at(-1);
    const pair = previous && readPair(previous, operand, connective, facts);
    if (pair) row[row.length - 1] = pair;
    else row.push(operand);
  }
  return row;
}

/** Whether the operand stops the row for some nil value, and lets every truthy one through. */
function isNilTest(operand: Operand, connective: Connective, facts: Facts): boolean {
  return (
    passes(operand, TRUTHY, connective) === true &&
    NIL_VALUES.some((value) => passes(operand, value, connective) === false) &&
    !asksIfDeclared(operand, facts)
  );
}

/** Whether the operand is a nil test of the start of what `next` reads. */
export function protects(test: Operand, next: Operand, connective: Connective, facts: Facts): boolean {
  const { sourceCode } = facts;
  return (
    isPrefix(test.chain, next.chain, sourceCode) &&
    isNilTest(test, connective, facts) &&
    !hasWrites(test.chain, sourceCode)
  );
}

/** Whether the test stops at `0`, `''` and `false` as well. */
export function testsTruthiness(test: Operand, connective: Connective): boolean {
  return passes(test, 0, connective) === false;
}

/** The first test that ends the row when the value at `depth` is the first falsy one, and what it gives. */
export function firstStop(
  tests: readonly Operand[],
  connective: Connective,
  depth: number,
  value: Primitive,
): { result: Outcome; subject: Outcome } | undefined {
  for (const test of tests) {
    if (test.steps.length < depth) continue;
    const subject = follow(test.steps, depth, value);
    if (!passes(test, subject, connective)) return { result: test.apply(subject), subject };
  }
  return undefined;
}

function readPair(first: Operand, second: Operand, connective: Connective, facts: Facts): Operand | undefined {
  const stops = (operand: Operand): Primitive[] => NIL_VALUES.filter((value) => !passes(operand, value, connective));
  const isPair =
    first.steps.length === second.steps.length &&
    first.steps.every(({ optional }, depth) => optional === second.steps[depth]?.optional) &&
    protects(first, second, connective, facts) &&
    isNilTest(second, connective, facts) &&
    [first, second].every((operand) => stops(operand).length === 1) &&
    stops(first)[0] !== stops(second)[0] &&
    !hasCalls(first.chain, facts.sourceCode);
  if (!isPair) return undefined;
  return {
    ...first,
    last: second.last,
    apply: (value) => (passes(first, value, connective) ? second : first).apply(value),
    print: (chain) => binary(chain, connective === '&&' ? '!=' : '==', join(Precedence.primary, 'null')),
  };
}

/** `typeof window !== 'undefined'` guards against a ReferenceError, which `?.` does not. */
function asksIfDeclared({ chain, operators }: Operand, { sourceCode }: Facts): boolean {
  const subject = prefixOf(chain, chain.links.length);
  if (subject.type !== 'Identifier' || !operators.some(isTypeof)) return false;
  const definitions = variableOf(subject, sourceCode)?.defs ?? [];
  return definitions.every(({ node, parent }) => [node, parent].some((one) => one && 'declare' in one && one.declare));
}
