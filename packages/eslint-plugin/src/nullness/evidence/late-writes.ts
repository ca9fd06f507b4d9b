import { selfAndAncestors } from '../../ast/ancestors';
import { isFunction } from '../../ast/functions';
import { lastName } from '../../ast/names';
import { ASYNCHRONOUS } from '../models/calls';
import type { Binding } from '../syntax/bindings';
import { callTaking } from '../transfer/closures';

const cache = new WeakMap<Binding, boolean>();

/** Whether the only other functions that assign the variable are callbacks that wait for the event loop. */
export function isWrittenLate(binding: Binding): boolean {
  if (!cache.has(binding)) {
    const elsewhere = binding.writes.filter(({ from }) => from.variableScope.block !== binding.owner);
    const isLate = elsewhere.every(({ identifier }) => {
      for (const node of selfAndAncestors(identifier)) {
        if (node === binding.owner) break;
        if (isFunction(node) && ASYNCHRONOUS.test(lastName(callTaking(node)?.callee ?? node))) return true;
      }
      return false;
    });
    cache.set(binding, elsewhere.length > 0 && isLate);
  }
  return cache.get(binding) === true;
}
