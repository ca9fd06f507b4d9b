import type { TSESTree } from '@typescript-eslint/utils';

/** `{}` */
export function isEmptyObject(node: TSESTree.Node | null | undefined): boolean {
  return node?.type === 'ObjectExpression' && node.properties.length === 0;
}

/** `{}` or `[]` */
export function isEmptyCollection(node: TSESTree.Node): boolean {
  return node.type === 'ArrayExpression' ? node.elements.length === 0 : isEmptyObject(node);
}
