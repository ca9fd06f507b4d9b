// React Compiler takes a temporary that is set on only some paths for an input of the code that it memoises, and so
// finds it changed on every render. In a function that it may compile, each use keeps its temporaries to itself:
//
//     ((t) => (t = user) === null || t === void 0 ? void 0 : t.name)()
import type * as t from '@babel/types';
import { isFunction } from '../tree/kinds';
import { closest, someNode, type ChildKeys, type Place } from '../tree/places';
import { isCall, isWrapper } from '../usage/syntax';
import { isComponentName, isHookName, lastName } from './names';

export interface Surroundings {
  childKeys: ChildKeys;
  isUse(node: t.Node): boolean;
}

/** Whether React Compiler would memoise the code of a function: a component, a hook, or what it inlines into one. */
export function isMemoised(fn: Place, around: Surroundings): boolean {
  const { body } = fn.node as t.Function;
  if (body.type === 'BlockStatement' && body.directives.some(({ value }) => OPT_INS.has(value.value))) return true;

  // `nil.scope(fn)` gives way to `fn`.
  const outer = closest(fn, ({ parent }) => !parent || !(isWrapper(parent.node) || around.isUse(parent.node))) as Place;
  const parent = outer.parent?.node as t.Node;
  const receiver = parent.type === 'CallExpression' ? lastName(parent.callee)?.name : undefined;
  if (receiver === 'useMemo' || (outer.key === 'callee' && parent.type === 'CallExpression')) {
    const host = closest(outer.parent, ({ node }) => isFunction(node));
    return host !== undefined && isMemoised(host, around);
  }

  const name = nameOf(fn.node, parent) ?? '';
  const isNamedSo = isComponentName(name) || isHookName(name) || receiver === 'memo' || receiver === 'forwardRef';
  return isNamedSo && someNode(body, around.childKeys, (node) => JSX.has(node.type) || callsAnyHook(node));
}

const OPT_INS: ReadonlySet<string> = new Set(['use memo', 'use forget']);
const JSX: ReadonlySet<string> = new Set(['JSXElement', 'JSXFragment']);

/** `function A() {}`, `const A = () => {}`, `Menu.A = () => {}`, `{ A: () => {} }` */
function nameOf(fn: t.Node, parent: t.Node): string | undefined {
  if ('id' in fn && fn.id) return lastName(fn.id)?.name;
  if (parent.type === 'VariableDeclarator') return lastName(parent.id)?.name;
  if (parent.type === 'AssignmentExpression' || parent.type === 'AssignmentPattern') return lastName(parent.left)?.name;
  return parent.type === 'ObjectProperty' ? lastName(parent.key)?.name : undefined;
}

/** Whether an expression means the same inside an arrow that is called at once. */
export function fitsInArrow(expression: t.Node, childKeys: ChildKeys): boolean {
  const isTied = (node: t.Node): boolean =>
    node.type === 'AwaitExpression' || node.type === 'YieldExpression' || callsAnyHook(node);
  return !someNode(expression, childKeys, isTied);
}

function callsAnyHook(node: t.Node): boolean {
  const name = isCall(node) ? lastName((node as t.CallExpression).callee)?.name : undefined;
  return name !== undefined && (name === 'use' || isHookName(name));
}
