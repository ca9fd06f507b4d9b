import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '../../ast/functions';
import { dottedName, lastName } from '../../ast/names';
import { withWrappers } from '../../ast/wrappers';

/** `f`, `this.f`, `process.exit`, or `.f` where the receiver has no name. */
export function calleeName({ callee }: TSESTree.CallExpression): string {
  return dottedName(callee) ?? `.${lastName(callee)}`;
}

/** Whether a name in the settings means this callee: `load` and `db.load` both mean `this.db.load`. */
export function isListed(names: readonly string[], callee: string): boolean {
  return names.some((name) => name === callee || callee.endsWith(`.${name}`));
}

/** The call that takes this function as an argument. */
export function callTaking(func: TSESTree.Node): TSESTree.CallExpression | undefined {
  const argument = withWrappers(func);
  const { parent } = argument;
  return parent?.type === 'CallExpression' && parent.callee !== argument ? parent : undefined;
}

/** The function around a node, or the program. A callback counts as a part of the function that it is written in. */
export function homeOf(node: TSESTree.Node): TSESTree.Node {
  let home = node;
  let callback: TSESTree.Node | undefined;
  for (; home.parent; home = home.parent) {
    if (!isFunction(home)) continue;
    if (!callTaking(home)) return home;
    callback = home;
  }
  return callback ?? home;
}

/** The name that a function is declared with, or that of the variable or the member which holds it. Otherwise `''`. */
export function functionName(func: TSESTree.Node): string {
  const { parent } = func;
  if (func.type === 'FunctionDeclaration') return func.id?.name ?? '';
  if (parent?.type === 'VariableDeclarator') return lastName(parent.id);
  if (parent?.type === 'AssignmentExpression') return lastName(parent.left);
  return parent && 'key' in parent && 'name' in parent.key ? String(parent.key.name) : '';
}
