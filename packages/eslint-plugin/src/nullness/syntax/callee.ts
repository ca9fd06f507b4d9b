import type { TSESTree } from '@typescript-eslint/utils';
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
