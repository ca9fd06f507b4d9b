import type { TSESTree } from '@typescript-eslint/utils';

/** The text of `'a'` or of a template without substitutions. */
export function staticString(node: TSESTree.Node): string | undefined {
  if (node.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  if (node.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}

/** The name in `a.b`, `a['b']`, `a[0]` or `{ b: … }`. Nothing for a private name or a key that varies. */
export function staticName(node: TSESTree.MemberExpression | TSESTree.Property): string | undefined {
  const key = node.type === 'Property' ? node.key : node.property;
  if (key.type === 'Identifier') return node.computed ? undefined : key.name;
  return key.type === 'Literal' && typeof key.value === 'number' ? String(key.value) : staticString(key);
}
