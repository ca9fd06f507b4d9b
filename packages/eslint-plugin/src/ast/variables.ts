import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Tree } from './tree';

export type Variable = TSESLint.Scope.Variable;

/** The variable that a name means at a node. */
export function variableNamed(name: string, at: TSESTree.Node, sourceCode: Tree): Variable | undefined {
  for (let scope: TSESLint.Scope.Scope | null = sourceCode.getScope(at); scope; scope = scope.upper) {
    const variable = scope.set.get(name);
    if (variable) return variable;
  }
  return undefined;
}

export function variableOf(node: TSESTree.Identifier, sourceCode: Tree): Variable | undefined {
  return variableNamed(node.name, node, sourceCode);
}

/** Whether the node is a name that the file does not declare. With `name`, it must be that name. */
export function isGlobal(node: TSESTree.Node, sourceCode: Tree, name?: string): boolean {
  if (node.type !== 'Identifier' || (name !== undefined && node.name !== name)) return false;
  return !variableOf(node, sourceCode)?.defs.length;
}
