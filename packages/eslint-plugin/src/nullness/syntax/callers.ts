import type { TSESTree } from '@typescript-eslint/utils';
import { functionName, homeOf } from './callee';
import type { FileSyntax } from './file-syntax';
import type { Habit } from './guards';
import { membersNamed } from './members';
import { memoized } from './memo';

/** Whether a function with no guard of its own is a helper, and only those that have the guard call it. */
export function isCalledUnderGuard(file: FileSyntax, func: TSESTree.Node, { guards }: Habit): boolean {
  const callers = guards.has(func) ? [] : callersOf(file, func).filter((caller) => caller !== func);
  return callers.length > 0 && callers.every((caller) => guards.has(caller));
}

/** The functions of the file that name this one. */
const callersOf = memoized((file: FileSyntax, func: TSESTree.Node): TSESTree.Node[] => {
  const { parent } = func;
  const id = func.type === 'FunctionDeclaration' ? func.id : parent?.type === 'VariableDeclarator' && parent.id;
  if (id && id.type === 'Identifier') {
    const reads = file.bindings.of(id).variable?.references.filter((reference) => reference.isRead()) ?? [];
    return reads.map(({ identifier }) => homeOf(identifier));
  }
  const name = functionName(func);
  return name
    ? membersNamed(file, name)
        .filter((member) => member.parent.type === 'CallExpression')
        .map(homeOf)
    : [];
});
