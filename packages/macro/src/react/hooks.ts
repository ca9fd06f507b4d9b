// React's tools know a hook by the name that it is called by. Fast refresh lists those calls to tell when state is
// stale, and React Compiler would memoise away one that it did not see, and gives up on one that may be skipped.
import type * as t from '@babel/types';
import { treatmentOf } from '../chain/operators';
import type { Link, Member } from '../chain/read';
import type { Bindings } from '../tree/bindings';
import { isFunction } from '../tree/kinds';
import { closest, type Place } from '../tree/places';
import { isWrapper, unwrap } from '../usage/syntax';
import { isComponentName, isHookName, lastName } from './names';

/** `useUser()` or `store.useUser()`, in a function that may be a component or a hook. */
export function callsHook(link: Link | undefined, bindings: Bindings): boolean {
  if (link?.kind !== 'call') return false;
  const name = lastName(link.subject);
  if (!name || !(isHookName(name.name) || (name.name === 'use' && isFromReact(link.subject, bindings)))) return false;
  return mayRender(bindings.placeOf(name));
}

/** `use` or `React.use`, but not `app.use`. */
function isFromReact(written: t.Node, bindings: Bindings): boolean {
  const callee = unwrap(written);
  const root = callee.type === 'Identifier' ? callee : unwrap((callee as Member).object);
  const statement = root.type === 'Identifier' ? bindings.of(root)?.declaration.parent?.node : undefined;
  return statement?.type === 'ImportDeclaration' && statement.source.value === 'react';
}

/**
 * A call of a hook that is always there, as React's rules demand: `useUser()` or `React.useContext(…)` on a name that
 * the module imports or defines. A written `?.` says that it may be missing.
 *
 * @param mayTestForIt Whether the call is all that the use guards, as in `nil(React.useId(), id)`.
 */
export function callsFixedHook(link: Link, mayTestForIt: boolean, bindings: Bindings): boolean {
  if (link.node.type !== 'CallExpression' || !callsHook(link, bindings)) return false;
  const callee = unwrap(link.subject);
  if (callee.type === 'Identifier') return isFixed(callee, bindings);
  const owner = unwrap((callee as Member).object);
  if (mayTestForIt || callee.type !== 'MemberExpression' || owner.type !== 'Identifier') return false;
  return isComponentName(owner.name) && isFixed(owner, bindings);
}

/** Not the top level, a method of a class, or a function with a name such as `load`. `memo(() => …)` has no name. */
function mayRender(place: Place | undefined): boolean {
  const owner = closest(place, ({ node }) => isFunction(node));
  if (!owner || owner.parent?.node.type === 'ClassBody') return false;
  const parent = closest(owner.parent, ({ node }) => !isWrapper(node))?.node;
  const id = ('id' in owner.node && owner.node.id) || (parent?.type === 'VariableDeclarator' && parent.id);
  return !id || id.type !== 'Identifier' || isComponentName(id.name) || isHookName(id.name);
}

/** An import, a global (which a tool may import for us), a function, or a constant such as `useStore = create(…)`. */
function isFixed(name: t.Identifier, bindings: Bindings): boolean {
  const binding = bindings.of(name);
  if (!binding) return true;
  const { node, parent } = binding.declaration;
  if (binding.scope.node.type !== 'Program') return false;
  if (node.type !== 'VariableDeclarator') return true;
  return (parent?.node as t.VariableDeclaration).kind === 'const' && !mayGiveNil(node.init);
}

/** `isServer ? null : useClient`, `plugin?.useSetup` */
function mayGiveNil(written: t.Node | null | undefined): boolean {
  const node = written && unwrap(written);
  if (!node || node.type === 'NullLiteral' || node.type.startsWith('Optional')) return true;
  return treatmentOf(node) === 'select' || (node.type === 'Identifier' && node.name === 'undefined');
}
