import type { TSESTree } from '@typescript-eslint/utils';

/** The expression that a JSX attribute gives, or its name if it has none. */
export function valueOfAttribute(attribute: TSESTree.JSXAttribute | TSESTree.JSXSpreadAttribute): TSESTree.Node {
  if (attribute.type === 'JSXSpreadAttribute') return attribute.argument;
  return attribute.value?.type === 'JSXExpressionContainer'
    ? attribute.value.expression
    : (attribute.value ?? attribute.name);
}
