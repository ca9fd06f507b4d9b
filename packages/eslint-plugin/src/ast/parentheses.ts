import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

/** The innermost pair of grouping parentheses around the node, then each further pair. */
export function parenthesesAround(
  node: TSESTree.Node,
  sourceCode: TSESLint.SourceCode,
): [TSESTree.Token, TSESTree.Token][] {
  const pairs: [TSESTree.Token, TSESTree.Token][] = [];
  let open = sourceCode.getTokenBefore(node);
  let close = sourceCode.getTokenAfter(node);
  while (open?.value === '(' && close?.value === ')' && open.type === 'Punctuator' && close.type === 'Punctuator') {
    pairs.push([open, close]);
    open = sourceCode.getTokenBefore(open);
    close = sourceCode.getTokenAfter(close);
  }
  if (endsOwnSyntax(pairs.at(-1)?.[1], node)) pairs.pop();
  return pairs;
}

/** The node's range, grown to take in its grouping parentheses. */
export function rangeWithParentheses(node: TSESTree.Node, sourceCode: TSESLint.SourceCode): TSESTree.Range {
  const outermost = parenthesesAround(node, sourceCode).at(-1);
  return outermost ? [outermost[0].range[0], outermost[1].range[1]] : node.range;
}

/** Whether the closing parenthesis belongs to the parent's syntax, as in `if (a)` and `f(a)`. */
function endsOwnSyntax(close: TSESTree.Token | undefined, node: TSESTree.Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case 'ChainExpression':
      return endsOwnSyntax(close, parent);
    case 'NewExpression':
      return parent.callee !== node && close?.range[1] === parent.range[1];
    case 'CallExpression':
    case 'ImportExpression':
      return close?.range[1] === parent.range[1];
    case 'DoWhileStatement':
    case 'IfStatement':
    case 'WhileStatement':
      return parent.test === node;
    case 'SwitchStatement':
      return parent.discriminant === node;
    case 'WithStatement':
      return parent.object === node;
    default:
      return false;
  }
}
