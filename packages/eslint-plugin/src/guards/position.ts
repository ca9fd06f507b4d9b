import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { nextLink } from '../ast/links';
import { isGlobal } from '../ast/variables';
import { isWrapper } from '../ast/wrappers';
import { isDeleted } from '../ast/write-target';
import { operationOf } from './operators';
import { isValue, type Outcome } from './values';

/** The code around an expression gets on to its next operand, and forgets the value. */
export const GOES_ON = Symbol('goes on');

/**
 * What the code around an expression can tell of its value: in a condition only `true` or `false`, left of `??` that it
 * is nil, in a statement nothing. Two values that give the same here can replace each other.
 */
export function observe(outcome: Outcome, expression: TSESTree.Node, sourceCode: TSESLint.SourceCode): unknown {
  let value = outcome;
  for (let node = expression; node.parent && isValue(value); node = node.parent) {
    const { parent } = node;
    if (isDiscarded(node)) return GOES_ON;
    if (isTested(node, sourceCode)) return Boolean(value);
    if (parent.type === 'LogicalExpression' && parent.left === node && goesOn(parent.operator, value)) return parent;
    if (handsOn(parent)) continue;

    const result = operationOf(parent, node, sourceCode)?.(value);
    if (result === undefined || !isValue(result)) break;
    value = result;
  }
  return value;
}

/** Whether the operator evaluates its right side after this value. */
export function goesOn(operator: TSESTree.LogicalExpression['operator'], value: Outcome): boolean {
  if (operator === '??') return value == null;
  return Boolean(value) === (operator === '&&');
}

/** Whether at most the truthiness of the expression's value is used. */
export function isCondition(expression: TSESTree.Node, sourceCode: TSESLint.SourceCode): boolean {
  for (let node = expression; node.parent; node = node.parent) {
    if (isDiscarded(node) || isTested(node, sourceCode)) return true;
    if (!handsOn(node.parent)) break;
  }
  return false;
}

/** Whether an operand's value can become the value of this node. */
function handsOn(node: TSESTree.Node): boolean {
  return /^(?:Logical|Conditional|Sequence)Expression$/.test(node.type) || isWrapper(node);
}

function isDiscarded(node: TSESTree.Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case 'ExpressionStatement':
      return true;
    case 'SequenceExpression':
      return parent.expressions.at(-1) !== node;
    case 'ForStatement':
      return parent.test !== node;
    case 'UnaryExpression':
      return parent.operator === 'void';
    default:
      return false;
  }
}

function isTested(node: TSESTree.Node, sourceCode: TSESLint.SourceCode): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case 'ConditionalExpression':
    case 'DoWhileStatement':
    case 'ForStatement':
    case 'IfStatement':
    case 'WhileStatement':
      return parent.test === node;
    case 'UnaryExpression':
      return parent.operator === '!';
    case 'CallExpression':
      return parent.arguments[0] === node && isGlobal(parent.callee, sourceCode, 'Boolean');
    default:
      return (parent?.type as string) === 'SvelteIfBlock';
  }
}

/** Whether a chain in this place would act on its last member, where the guard gives only a value: `(a && a.m)()`. */
export function needsPlainValue(expression: TSESTree.Node): boolean {
  const link = nextLink(expression);
  return isDeleted(expression) || link?.type === 'CallExpression' || link?.type === 'TaggedTemplateExpression';
}
