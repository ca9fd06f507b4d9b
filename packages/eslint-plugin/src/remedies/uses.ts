import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { selfAndAncestors } from '../ast/ancestors';
import { enclosing } from '../ast/enclosing';
import { isFunction, lastStatement } from '../ast/functions';
import { nextLink } from '../ast/links';
import { encloses } from '../ast/node-types';
import { withWrappers } from '../ast/wrappers';
import { isWriteTarget } from '../ast/write-target';
import { isNarrowed } from '../compiler/narrowing';
import { occurrencesOf } from '../guards/occurrences';
import { macroUses } from '../macro';

/** Asking what protects each read takes quadratic time. Beyond this many, none counts as protected. */
const READ_LIMIT = 100;

/** The pattern that takes the expression apart: `[a]` in `const [a] = list`. */
export function patternOf(node: TSESTree.Node): TSESTree.ArrayPattern | TSESTree.ObjectPattern | undefined {
  const target = targetOf(node);
  return target?.type === 'ArrayPattern' || target?.type === 'ObjectPattern' ? target : undefined;
}

/** What the expression is assigned to, as it is. */
export function targetOf(node: TSESTree.Node): TSESTree.Node | undefined {
  const value = withWrappers(node);
  const { parent } = value;
  if (parent?.type === 'VariableDeclarator') return parent.init === value ? parent.id : undefined;
  if (parent?.type === 'AssignmentPattern') return parent.right === value ? parent.left : undefined;
  const isPlain = parent?.type === 'AssignmentExpression' && ['=', '??=', '||=', '&&='].includes(parent.operator);
  return isPlain && parent.right === value ? parent.left : undefined;
}

/** `for (… of node)`, `[...node]`, `f(...node)` and `yield* node` */
export function isIterated(node: TSESTree.Node): boolean {
  const value = withWrappers(node);
  const { parent } = value;
  if (parent?.type === 'SpreadElement') return parent.parent.type !== 'ObjectExpression';
  return (
    (parent?.type === 'ForOfStatement' && parent.right === value) ||
    (parent?.type === 'YieldExpression' && parent.delegate)
  );
}

export function isArgument(node: TSESTree.Node): boolean {
  const { parent } = withWrappers(node);
  return (parent?.type === 'CallExpression' || parent?.type === 'NewExpression') && nextLink(node) !== parent;
}

/** The first `item` of `show(item, item.name)`, which the call gets only after the chain has run. */
export function earlierArguments(
  subject: TSESTree.Node,
  end: TSESTree.Node,
  sourceCode: TSESLint.SourceCode,
): TSESTree.Node[] {
  const call = isArgument(end) ? withWrappers(end).parent : undefined;
  const reads = call ? occurrencesOf(subject, sourceCode) : [];
  return reads.filter((read) => read.parent === call && read.range[0] < end.range[0] && isArgument(read));
}

/** Whether the code right around the expression throws if it is nil. */
export function throwsOnNil(node: TSESTree.Node, sourceCode: TSESLint.SourceCode): boolean {
  const link = nextLink(node);
  if (link) return !('optional' in link && link.optional) && !macroUses(sourceCode).isGuarded(link);
  const value = withWrappers(node);
  const { parent } = value;
  const isSearched = parent?.type === 'BinaryExpression' && /^in/.test(parent.operator) && parent.right === value;
  return isSearched || isIterated(node) || patternOf(node) !== undefined;
}

/**
 * The reads of a variable or member that may still meet the value which it has at some place: those that can come next,
 * and that no test or assignment protects.
 *
 * @param guarded A link that is about to get `?.`.
 */
export function readsAfter(
  place: TSESTree.Node,
  reference: TSESTree.Node,
  sourceCode: TSESLint.SourceCode,
  guarded?: TSESTree.Node,
): TSESTree.Node[] {
  const reads = occurrencesOf(reference, sourceCode);
  if (reads.length > READ_LIMIT) return reads.filter((read) => read.range[0] >= place.range[1] && !isOverwritten(read));
  return reads.filter(
    (read) =>
      !encloses(place, read) &&
      !isOverwritten(read) &&
      canFollow(place, read) &&
      !isNarrowed(read, sourceCode, (value) => value.range[0] >= place.range[1], guarded),
  );
}

function isOverwritten(node: TSESTree.Node): boolean {
  const { parent } = withWrappers(node);
  if (parent?.type === 'VariableDeclarator') return parent.id === node;
  if (parent?.type === 'UpdateExpression') return false;
  return isWriteTarget(node) && (parent?.type !== 'AssignmentExpression' || parent.operator === '=');
}

function canFollow(first: TSESTree.Node, second: TSESTree.Node): boolean {
  // Another function may be called at any time. One that is made on the way runs only if it is reached.
  const home = enclosing(first, isFunction);
  if (home && !encloses(home, second)) return enclosing(second, isFunction) !== undefined;
  if (second.range[0] < first.range[1])
    return (
      enclosing(second, ({ type }) => type === 'FunctionDeclaration') !== undefined &&
      enclosing(second, isFunction) !== home
    );
  for (const node of selfAndAncestors(first)) {
    if (encloses(node, second)) break;
    const last = lastStatement(node);
    if (last?.type === 'ReturnStatement' || last?.type === 'ThrowStatement') return false;
    const { parent } = node;
    const isFork = parent?.type === 'IfStatement' || parent?.type === 'ConditionalExpression';
    if (isFork && parent.consequent === node && encloses(parent, second)) return false;
  }
  return true;
}
