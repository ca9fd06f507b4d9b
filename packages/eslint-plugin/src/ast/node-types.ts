import type { TSESTree } from '@typescript-eslint/utils';

type NodeType = `${TSESTree.Node['type']}`;
type NodeOf<Type extends NodeType> = Extract<TSESTree.Node, { type: Type }>;

/** Makes the test for a set of node types. */
export function oneOf<const Type extends NodeType>(
  ...types: Type[]
): (node: TSESTree.Node | null | undefined) => node is NodeOf<Type> {
  const set = new Set<string | undefined>(types);
  return (node): node is NodeOf<Type> => set.has(node?.type);
}

export const isBranching = oneOf('IfStatement', 'ConditionalExpression');
export const isExit = oneOf('ReturnStatement', 'ThrowStatement');
export const isLoopOverElements = oneOf('ForInStatement', 'ForOfStatement');
export const isLoop = oneOf('ForStatement', 'ForInStatement', 'ForOfStatement', 'WhileStatement', 'DoWhileStatement');

/** Whether the inner node lies in the outer one, or is it. */
export function encloses({ range: outer }: TSESTree.Node, { range: inner }: TSESTree.Node): boolean {
  return outer[0] <= inner[0] && inner[1] <= outer[1];
}
