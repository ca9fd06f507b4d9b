import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { prefixOf, readChain, type Chain } from '../ast/chain';
import { literalOf } from '../ast/constant';
import { dottedName } from '../ast/names';
import { operandsOf } from '../ast/operands';
import { isSameChain } from '../guards/occurrences';
import { isPrefix } from '../guards/prefix';
import { kindOf, NIL, UNDEFINED, type Kinds } from '../nullness';
import { isCast } from './casts';

/** The chain that is asked about. */
export interface Question {
  chain: Chain;
  sourceCode: TSESLint.SourceCode;
  /** A link to read as if it had `?.` already. */
  guarded?: TSESTree.Node | undefined;
}

/** The nils that a condition with this outcome rules out for the chain, by naming it: `a`, `a?.b`, `a != null`. */
export function ruledOut(test: TSESTree.Node, truth: boolean, question: Question): Kinds {
  const inner = (node: TSESTree.Node, outcome = truth): Kinds => ruledOut(node, outcome, question);
  const ifTruthy = (node: TSESTree.Node | undefined): Kinds => (truth && node && mention(node, question) ? NIL : 0);
  switch (test.type) {
    case 'UnaryExpression':
      return test.operator === '!' ? inner(test.argument, !truth) : 0;
    case 'LogicalExpression': {
      if (test.operator === '??') return 0;
      const parts = operandsOf(test, test.operator).map((operand) => inner(operand));
      return parts.reduce(truth === (test.operator === '&&') ? (a, b) => a | b : (a, b) => a & b);
    }
    case 'BinaryExpression':
      if (test.operator === 'instanceof') return ifTruthy(test.left);
      if (!/^[=!]==?$/.test(test.operator)) return 0;
      return (
        byComparison(test.left, test.right, test.operator, truth, question) |
        byComparison(test.right, test.left, test.operator, truth, question)
      );
    case 'CallExpression':
      return ifTruthy(dottedName(test.callee) === 'Array.isArray' ? test.arguments[0] : undefined);
    default:
      return ifTruthy(test);
  }
}

function byComparison(
  side: TSESTree.Node,
  other: TSESTree.Node,
  operator: string,
  truth: boolean,
  question: Question,
): Kinds {
  const isTypeof = side.type === 'UnaryExpression' && side.operator === 'typeof';
  const place = mention(isTypeof ? side.argument : side, question);
  const literal = literalOf(other, question.sourceCode);
  if (!place || !literal) return 0;

  const value = isTypeof && literal.value === 'undefined' ? undefined : literal.value;
  const isEqual = truth === operator.startsWith('=');
  if (isEqual === (value == null)) return 0;
  let kinds = NIL;
  if (isTypeof && (value === 'object' || value === undefined)) kinds = UNDEFINED;
  else if (value == null && operator.length === 3) kinds = kindOf(value);
  // A chain that breaks gives `undefined`, whichever nil broke it.
  return place === 'whole' ? kinds : kinds & UNDEFINED && NIL;
}

/** Whether the expression is the chain, or an optional chain that breaks if it is nil. A cast hides it. */
function mention(node: TSESTree.Node, question: Question): 'whole' | 'start' | undefined {
  const { chain, sourceCode, guarded } = question;
  const tested = readChain(node.type === 'AssignmentExpression' ? node.left : node, sourceCode);
  if (!isPrefix(chain, tested, sourceCode) || hasCast(tested)) return undefined;
  if (isSameChain(chain, tested, sourceCode)) return 'whole';
  return tested.links.slice(0, chain.links.length + 1).some((link) => link.optional || link === guarded)
    ? 'start'
    : undefined;
}

/** Whether a cast stands anywhere between the root of the chain and its end. */
export function hasCast(chain: Chain): boolean {
  for (let node = prefixOf(chain, 0); node !== chain.node && node.parent; node = node.parent) {
    if (isCast(node.parent)) return true;
  }
  return false;
}
