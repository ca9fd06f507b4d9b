import type { TSESTree } from '@typescript-eslint/utils';
import { enclosing } from '../../ast/enclosing';
import { isFunction } from '../../ast/functions';
import { lastName } from '../../ast/names';
import { memoized } from '../syntax/memo';
import { ASYNCHRONOUS } from '../models/calls';
import type { SourceFile } from '../view/source-file';
import type { Binding } from '../syntax/bindings';
import { callTaking } from '../syntax/callee';

/** Whether the only other functions that assign the variable are callbacks that wait for the event loop. */
export const isWrittenLate = memoized((_file: SourceFile, { writes, owner }: Binding): boolean => {
  const elsewhere = writes.filter(({ from }) => from.variableScope.block !== owner);
  const isLate = (node: TSESTree.Node): boolean =>
    enclosing(node, (outer) => outer === owner || waits(outer)) !== owner;
  return elsewhere.length > 0 && elsewhere.every(({ identifier }) => isLate(identifier));
});

function waits(node: TSESTree.Node): boolean {
  const call = isFunction(node) ? callTaking(node) : undefined;
  return call !== undefined && ASYNCHRONOUS.test(lastName(call.callee));
}
