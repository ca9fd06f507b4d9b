import type { TSESTree } from '@typescript-eslint/utils';
import { enclosing } from '../ast/enclosing';
import { excerpt } from '../ast/excerpt';
import { isFunction } from '../ast/functions';
import { nextLink } from '../ast/links';
import { lastName } from '../ast/names';
import { variableOf } from '../ast/variables';
import { unwrap } from '../ast/wrappers';
import { isTypeChecked } from '../compiler/checked-file';
import type { Facts } from './facts';
import { occurrencesOf } from './occurrences';

/**
 * A test of `reply.data` tells the type checker which kind of `reply` it has, and so narrows `reply.error` as well. That
 * is lost right of `reply.data?.id ??`, and after `reply.data?.id === 1`.
 *
 * @param region The code that may rely on the tests.
 * @returns The caveat, if it does.
 */
export function lostNarrowing(
  tested: readonly TSESTree.Node[],
  [start, end]: Readonly<TSESTree.Range>,
  facts: Facts,
): string | undefined {
  if (!isTypeChecked(facts.context)) return undefined;
  const reader = tested
    .flatMap((node) => narrowedWith(unwrap(node), facts))
    .find(({ range }) => start <= range[0] && range[1] <= end);
  return reader && `the type checker may need the test to narrow '${excerpt(reader, facts.sourceCode)}'`;
}

/** The rest of the function, from the end of the node. */
export function regionAfter(node: TSESTree.Node): TSESTree.Range {
  return [node.range[1], enclosing(node, isFunction)?.range[1] ?? Infinity];
}

/** The other reads of the object that the tested value is a member of, or was destructured from. */
function narrowedWith(node: TSESTree.Node, { sourceCode, types }: Facts): TSESTree.Node[] {
  const mayHaveKinds = (owner: TSESTree.Node): boolean => types?.mayBeUnion(owner) ?? true;
  if (node.type === 'MemberExpression') {
    if (node.object.type === 'ThisExpression' || !mayHaveKinds(node.object)) return [];
    return occurrencesOf(node.object, sourceCode)
      .map((owner) => nextLink(owner) ?? owner)
      .filter((read) => read.type !== 'MemberExpression' || lastName(read) !== lastName(node));
  }
  const variable = node.type === 'Identifier' ? variableOf(node, sourceCode) : undefined;
  const pattern = variable && patternOf(variable.identifiers[0]);
  if (!pattern || !mayHaveKinds(pattern)) return [];
  return variable.scope.variables
    .filter((sibling) => sibling !== variable && patternOf(sibling.identifiers[0]) === pattern)
    .flatMap(({ references }) => references.map(({ identifier }) => identifier));
}

function patternOf(name: TSESTree.Node | undefined): TSESTree.Node | undefined {
  const parent = name?.parent?.type === 'Property' ? name.parent.parent : name?.parent;
  return parent?.type === 'ObjectPattern' || parent?.type === 'ArrayPattern' ? parent : undefined;
}
