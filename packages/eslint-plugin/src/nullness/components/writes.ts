// Who fills a piece of state, and how soon.
import type { TSESTree } from '@typescript-eslint/utils';
import { lastName } from '../../ast/names';
import { keyOf } from '../../ast/vue-options';
import { withWrappers } from '../../ast/wrappers';
import { isWriteTarget } from '../../ast/write-target';
import { defers } from '../models/calls';
import { callTaking } from '../syntax/callee';
import type { FileSyntax } from '../syntax/file-syntax';
import { memoized } from '../syntax/memo';
import { wayTo } from './gates';
import { handoversOf, homeOf, LEAVING, MOUNTED, SETUP, startOf } from './moments';
import { mentionsOf } from './paths';

type Node = TSESTree.Node;

const MUTATORS = /^(?:push|unshift|splice|set|add|\$set|\$patch)$/;
/** They are handed state in order to read it. */
const READERS = /^(?:watch|unref|toValue|isRef|readonly|log|debug|stringify|keys|values|entries|defineExpose|bind)$/;

/** The places that may give a path a value: they assign it or what leads to it, or hand on the object that holds it. */
export const writesOf = memoized((file: FileSyntax, key: string): Node[] => {
  const prefixes = [...key.matchAll(/\./g)].map(({ index }) => key.slice(0, index + 1));
  return prefixes.flatMap((prefix) =>
    mentionsOf(file, prefix).filter((node) => assigns(file, node) || (prefix !== key && changes(node, prefix))),
  );
});

function assigns({ bindings, origins }: FileSyntax, node: Node): boolean {
  if (node.type === 'Identifier' && bindings.of(node).definition?.name === node) return false;
  const { parent } = node;
  return isWriteTarget(node) && !(parent?.type === 'AssignmentExpression' && origins.isNilLiteral(parent.right));
}

function changes(node: Node, key: string): boolean {
  const whole = withWrappers(node);
  const { parent } = whole;
  if (parent?.type === 'MemberExpression') {
    if (parent.object !== whole) return false;
    if (parent.computed && parent.property.type !== 'Literal') return isWriteTarget(parent);
    return lastName(parent) === '$data' || (key !== 'this.' && MUTATORS.test(lastName(parent)));
  }
  if (parent?.type === 'CallExpression') {
    return !READERS.test(lastName(parent.callee));
  }
  // `{ user }` and `const other = form` make another way to it. `const self = this` is followed.
  if (key === 'this.' || (parent?.type === 'VariableDeclarator' && parent.id === whole)) return false;
  if (parent?.type !== 'Property') return parent?.type === 'VariableDeclarator' || parent?.type === 'ReturnStatement';
  const holder = parent.parent.parent;
  if (holder.type === 'CallExpression') return !READERS.test(lastName(holder.callee));
  return holder.type !== 'ReturnStatement' || keyOf(homeOf(holder)) !== 'setup';
}

/** The first moment at which the code at a place may run. `Infinity` if that is after the component has started. */
export function earliest(file: FileSyntax, place: Node, owner: Node | undefined): number {
  let first = Infinity;
  const places = new Set([place]);
  for (const next of places) {
    const home = homeOf(next);
    // The next tick comes after mounting, but before anyone can close the component.
    if (/^\$?nextTick$/.test(lastName(callTaking(home)?.callee ?? home))) first = Math.min(first, LEAVING);
    if (isSetup(home, owner)) first = Math.min(first, isReturned(next) ? MOUNTED : SETUP);
    else if (isAwaitedBySetup(file, home, owner)) return SETUP;
    else if (wayTo(file, next).waits.length === 0) {
      const { moment = Infinity, callers } = startOf(file, home);
      first = Math.min(first, moment);
      for (const caller of [...callers, ...handoversOf(file, home).filter(mayBeCalledAtOnce)]) places.add(caller);
    }
  }
  return first;
}

/** The first render waits for these. */
function isSetup(home: Node, owner: Node | undefined): boolean {
  return home === owner || home.type === 'Program' || /^(?:setup|fetch|serverPrefetch)$/.test(keyOf(home) ?? '');
}

/** They take a callback for an event, a response or a hook of its own. */
const CALLS_LATER =
  /^\$?(?:on(?:$|[A-Z])|(?:watch|emit|effect|computed|get|post|ajax|request|useDebounceFn|useEventListener)$)/;

/** `withCache(() => { … })` may run its callback before it returns, for all that the file shows. */
function mayBeCalledAtOnce(func: Node): boolean {
  const name = lastName(callTaking(func)?.callee ?? func);
  return callTaking(func) !== undefined && !defers(name) && !CALLS_LATER.test(name);
}

/** `return { panel }` hands a ref to a caller, who has it by the time of mounting. */
function isReturned({ parent }: Node): boolean {
  return (parent?.type === 'Property' ? parent.parent.parent : parent)?.type === 'ReturnStatement';
}

/** `await load()` or `await get().then(keep)` at the top of `<script setup>`, perhaps by way of another function. */
function isAwaitedBySetup(file: FileSyntax, func: Node, owner: Node | undefined): boolean {
  const functions = new Set([func]);
  for (const next of functions) {
    if (isSetup(next, owner)) return true;
    for (const place of handoversOf(file, next)) {
      const home = homeOf(place);
      // What `setup` returns is for the template.
      if (isInAwait(place, home, !isSetup(home, owner))) functions.add(home);
    }
  }
  return false;
}

function isInAwait(node: Node, home: Node, orReturned: boolean): boolean {
  for (let outer: Node | undefined = node; outer && outer !== home; outer = outer.parent) {
    if (outer.type === 'AwaitExpression') return true;
    if (orReturned && (outer.type === 'ReturnStatement' || (outer.parent === home && outer.type !== 'BlockStatement')))
      return true;
  }
  return false;
}
