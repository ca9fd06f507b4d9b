import type { TSESTree } from '@typescript-eslint/utils';
import type { View } from '../view/view';

/**
 * Whether the conditions go through the values of one path, as a `switch` or an `else if` ladder does. Such code is
 * mostly meant to be exhaustive, so that the path on which no case matches is weak evidence.
 */
export function enumeratesCases({ paths, file }: View, conditions: readonly TSESTree.Node[]): boolean {
  const compared = new Map<unknown, TSESTree.Node>();
  return conditions.some((node) => {
    if (node.parent?.type === 'SwitchStatement') return node.parent.cases.every((one) => one.test ?? isIdle(one));
    if (node.type !== 'BinaryExpression' || !node.operator.startsWith('==')) return false;
    const subject = node.left.type === 'UnaryExpression' ? node.left.argument : node.left;
    const path = file.origins.isNilLiteral(node.right) ? undefined : paths.of(subject);
    const other = path && compared.get(path);
    compared.set(path, node);
    return other !== undefined && other !== node;
  });
}

/** `default: break;`, which is there because a style guide asks for it. */
function isIdle({ consequent }: TSESTree.SwitchCase): boolean {
  return consequent.every(({ type }) => type === 'BreakStatement');
}
