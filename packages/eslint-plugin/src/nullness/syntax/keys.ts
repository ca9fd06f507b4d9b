// Names an access path by its text. That takes no scopes, and is exact enough to choose the functions to run.
import type { TSESTree } from '@typescript-eslint/utils';
import { lastName } from '../../ast/names';
import type { Tree } from '../../ast/tree';
import { unwrap } from '../../ast/wrappers';
import { FINDERS } from '../models/collections';

/** Enough for any path that the engine remembers. */
const LENGTH_LIMIT = 17;

/** `a.b[i]` for `a?.b[i]`, and `row` for `(row = next())`. Nothing for what is no path. */
export function keyOf(written: TSESTree.Node, tree: Tree, room = LENGTH_LIMIT): string | undefined {
  const node = unwrap(written);
  if (node.type === 'Identifier') return node.name;
  if (room === 0) return undefined;
  if (node.type === 'MemberExpression') {
    const owner = keyOf(node.object, tree, room - 1);
    const name = owner && lastName(node);
    return owner && (name ? `${owner}.${name}` : `${owner}[${tree.getText(node.property)}]`);
  }
  if (node.type === 'ThisExpression') return 'this';
  if (node.type === 'AssignmentExpression') return keyOf(node.left, tree, room - 1);
  if (node.type !== 'CallExpression' || !FINDERS.has(lastName(node.callee))) return undefined;
  const finder = keyOf(node.callee, tree, room - 1);
  return finder && `${finder}(${node.arguments[0] ? tree.getText(node.arguments[0]) : ''})`;
}

/** The last name that is written in a path: `rows` for `table.rows[0]`. */
export function wordOf(written: TSESTree.Node): string {
  for (let node = unwrap(written); ;) {
    if (node.type === 'MemberExpression' && node.computed) node = unwrap(node.object);
    else if (node.type === 'CallExpression') node = unwrap(node.callee);
    else if (node.type === 'AssignmentExpression') node = unwrap(node.left);
    else return lastName(node);
  }
}
