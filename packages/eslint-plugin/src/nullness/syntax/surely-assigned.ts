import type { TSESTree } from '@typescript-eslint/utils';
import { isExit } from '../../ast/node-types';
import { restOfBlock, type Region } from './plain-tests';

type Node = TSESTree.Node;

/** How many statements deep the other branches are searched. */
const DEPTH_LIMIT = 6;

/**
 * The code that runs only after this assignment, or after another to the same target in a branch beside it.
 *
 * @param isToTarget Tells whether an assignment is to the same target.
 */
export function restsAfter(
  assignment: TSESTree.AssignmentExpression,
  isToTarget: (node: Node) => boolean,
): Region['range'][] {
  function assigns(node: Node | null | undefined, room: number): boolean {
    if (!node || room === 0) return false;
    switch (node.type) {
      case 'ExpressionStatement':
        return (
          node.expression.type === 'AssignmentExpression' &&
          node.expression.operator === '=' &&
          isToTarget(node.expression)
        );
      case 'BlockStatement':
        return node.body.some((one) => assigns(one, room - 1));
      case 'IfStatement':
        return assigns(node.consequent, room - 1) && assigns(node.alternate, room - 1);
      case 'TryStatement':
        return assigns(node.block, room - 1) && (!node.handler || assigns(node.handler.body, room - 1));
      default:
        return isExit(node);
    }
  }

  const rests: Region['range'][] = [];
  let statement: Node | undefined = assignment.parent.type === 'ExpressionStatement' ? assignment.parent : undefined;
  for (let room = DEPTH_LIMIT; statement && room > 0; room--) {
    const rest = restOfBlock(statement);
    if (rest) rests.push(rest);
    const outer: Node | undefined =
      statement.parent?.type === 'BlockStatement' ? statement.parent.parent : statement.parent;
    statement = assigns(outer, DEPTH_LIMIT) ? outer : undefined;
  }
  return rests;
}
