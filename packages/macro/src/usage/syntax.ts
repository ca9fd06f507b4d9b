// Everything in usage/ reads both Babel's syntax tree and ESTree, and imports nothing from outside the folder:
// eslint-plugin-nil bundles it, so that the editor and the build find the same misuse and use the same words.

/** The fields that usage/ reads. Each has the same meaning in both trees. */
export interface SyntaxNode {
  type: string;
  name?: string;
  value?: unknown;
  operator?: string;
  computed?: boolean;
  expression?: SyntaxNode;
  object?: SyntaxNode;
  property?: SyntaxNode;
  callee?: SyntaxNode;
  left?: SyntaxNode;
  arguments?: SyntaxNode[];
}

const WRAPPERS: ReadonlySet<string> = new Set([
  'ChainExpression',
  'ParenthesizedExpression',
  'TSAsExpression',
  'TSInstantiationExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
  'TypeCastExpression',
  'AsExpression',
  'AsConstExpression',
]);

/** Parentheses and type syntax: they hold an expression and do nothing at run time. */
export function isWrapper(node: { type: string }): boolean {
  return WRAPPERS.has(node.type);
}

export function unwrap<Node extends { type: string }>(node: Node): Node {
  let inner = node;
  while (isWrapper(inner)) inner = (inner as Node & { expression: Node }).expression;
  return inner;
}

export function isMember(node: { type: string }): boolean {
  return node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression';
}

export function isCall(node: { type: string }): boolean {
  return node.type === 'CallExpression' || node.type === 'OptionalCallExpression';
}

export function isLink(node: { type: string }): boolean {
  return isMember(node) || isCall(node) || node.type === 'NewExpression' || node.type === 'TaggedTemplateExpression';
}
