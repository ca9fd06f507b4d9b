// When in the life of a component a function runs.
import type { TSESTree } from '@typescript-eslint/utils';
import { enclosing } from '../../ast/enclosing';
import { isFunction } from '../../ast/functions';
import { lastName } from '../../ast/names';
import { entriesOf, keyOf } from '../../ast/vue-options';
import { withWrappers } from '../../ast/wrappers';
import { callTaking } from '../syntax/callee';
import type { FileSyntax } from '../syntax/file-syntax';
import { memoized } from '../syntax/memo';
import { keyOfPath, mentionsOf } from './paths';
import { componentOf, optionsAround } from './state';

type Node = TSESTree.Node;

export const SETUP = 0;
export const RENDER = 1;
export const MOUNTED = 2;
export const LEAVING = 3;
export const UNMOUNTED = 4;
export type Moment = typeof SETUP | typeof RENDER | typeof MOUNTED | typeof LEAVING | typeof UNMOUNTED;

const HOOKS = new Map<string | undefined, Moment>([
  ...[
    ...['setup', 'data', 'provide', 'beforeCreate', 'created', 'beforeMount', 'serverPrefetch', 'fetch'],
    ...['onBeforeMount', 'onServerPrefetch', 'watchEffect', 'watchSyncEffect', '$effect.pre'],
  ].map((name) => [name, SETUP] as const),
  ['render', RENDER],
  ...['mounted', 'onMounted', 'onMount', '$effect', 'watchPostEffect'].map((name) => [name, MOUNTED] as const),
  ...['beforeDestroy', 'beforeUnmount', 'onBeforeUnmount', 'onDestroy'].map((name) => [name, LEAVING] as const),
  ...['destroyed', 'unmounted', 'onUnmounted'].map((name) => [name, UNMOUNTED] as const),
]);

/** They call their callback before they return. A Svelte store does so with its current value. */
const AT_ONCE =
  /^(?:forEach|each|map|flatMap|filter|find(?:Last)?(?:Index)?|some|every|reduce|sort|untrack|batch|run|subscribe)$/;

/** A function runs at a moment, or as a part of the code at some places. With neither, it runs later. */
export interface Start {
  readonly moment?: Moment;
  readonly callers: readonly Node[];
  /** A caller may or may not run it. */
  readonly isUnsure?: boolean;
}

const LATER: Start = { callers: [] };

/** The function that a node is in, or the expression of the `$derived(…)` that it is in, or the program. */
export function homeOf(node: Node): Node {
  return enclosing(node, (outer) => isFunction(outer) || isDerived(outer) || outer.type === 'Program') ?? node;
}

function isDerived(node: Node): boolean {
  return node.type === 'CallExpression' && lastName(node.callee) === '$derived';
}

export const startOf = memoized((file: FileSyntax, home: Node): Start => {
  const timing = file.template?.timings.get(home);
  if (home.type === 'Program') return { moment: SETUP, callers: [] };
  if (home === file.template?.render) return { moment: RENDER, callers: [] };
  if (timing === 'mounted') return { moment: MOUNTED, callers: [] };
  if (timing)
    return timing === 'later' || timing === 'hidden' ? LATER : { callers: [home], isUnsure: timing === 'slot' };
  if (isDerived(home)) return readersOf(file, home, '');
  if (home.type === 'FunctionDeclaration') return home.id ? callersOf(file, home.id) : LATER;

  const call = callTaking(home);
  if (call) return startOfCallback(file, home, call);
  const { parent } = withWrappers(home);
  if (parent?.type === 'CallExpression') return { callers: [parent] };
  if (parent?.type === 'VariableDeclarator') return callersOf(file, parent.id);
  return parent?.type === 'Property' ? startOfMember(file, home, parent.parent) : LATER;
});

function startOfCallback(file: FileSyntax, func: Node, call: TSESTree.CallExpression): Start {
  const written = call.callee.type === 'MemberExpression' && lastName(call.callee.object).startsWith('$');
  const name = written ? file.sourceCode.getText(call.callee) : lastName(call.callee);
  if (name === 'computed') return readersOf(file, call, 'value.');
  if (name === '$derived.by') return readersOf(file, call, '');
  if (/^\$?watch$/.test(name))
    return call.arguments[0] === func || isImmediate(call.arguments[2]) ? { callers: [call] } : LATER;
  if (AT_ONCE.test(lastName(call.callee))) return { callers: [func] };
  const moment = /^(?:on|watch|\$)/.test(name) ? HOOKS.get(name) : undefined;
  return moment === undefined ? LATER : { moment, callers: [] };
}

function isImmediate(options: Node | undefined): boolean {
  const immediate = entriesOf(options).get('immediate');
  return immediate !== undefined && !(immediate.type === 'Literal' && !immediate.value);
}

function startOfMember(file: FileSyntax, func: Node, object: Node): Start {
  const name = keyOf(func);
  const maker = object.parent?.type === 'CallExpression' ? object.parent : undefined;
  if (maker && name === 'get' && lastName(maker.callee) === 'computed') return readersOf(file, maker, 'value.');
  if (!componentOf(file, func)) return LATER;
  if (optionsAround(func) === object) {
    const moment = HOOKS.get(name);
    return moment === undefined ? LATER : { moment, callers: [] };
  }
  if (keyOf(object) === 'methods') {
    const watchers = entriesOf(entriesOf(optionsAround(func)).get('watch')).values();
    const isHandler = (watcher: Node): boolean => {
      const handler = entriesOf(watcher).get('handler');
      return handler?.type === 'Literal' && handler.value === name && isImmediate(watcher);
    };
    const callers = mentionsOf(file, `this.${name}.`).filter(isCalled);
    return [...watchers].some(isHandler) ? { moment: SETUP, callers } : { callers };
  }
  if (keyOf(object) === 'computed') return { callers: mentionsOf(file, `this.${name}.`) };
  if (name === 'get') return { callers: mentionsOf(file, `this.${keyOf(object)}.`) };
  return name === 'handler' && isImmediate(object) ? { moment: SETUP, callers: [] } : LATER;
}

function isCalled(node: Node): boolean {
  const { parent } = node;
  return parent?.type === 'CallExpression' && (parent.callee === node || AT_ONCE.test(lastName(parent.callee)));
}

/** `load()`, or `onMounted(load)`. */
function callersOf(file: FileSyntax, name: Node): Start {
  const mentions = mentionsOf(file, keyOfPath(file, name) ?? '');
  const handed = mentions.flatMap((one) =>
    [(!isCalled(one) && callTaking(one)) || []].flat().map((call) => startOfCallback(file, one, call)),
  );
  const moment = handed.find((start) => start.moment !== undefined)?.moment;
  const callers = [...mentions.filter(isCalled), ...handed.flatMap((start) => start.callers)];
  return moment === undefined ? { callers } : { moment, callers };
}

/** A derived value is worked out when it is read. */
function readersOf(file: FileSyntax, { parent }: Node, member: string): Start {
  const key = parent?.type === 'VariableDeclarator' ? keyOfPath(file, parent.id) : undefined;
  return key ? { callers: mentionsOf(file, key + member).filter((one) => one.parent !== parent) } : LATER;
}

/** The places where a function is a value: where it is written, and where its name is. */
export function handoversOf(file: FileSyntax, func: Node): readonly Node[] {
  if (file.template?.timings.has(func) || func === file.template?.render) return [];
  const { parent } = func;
  if (parent?.type === 'Property' && keyOf(parent.parent) === 'methods')
    return mentionsOf(file, `this.${keyOf(func)}.`);
  const name = func.type === 'FunctionDeclaration' ? func.id : parent?.type === 'VariableDeclarator' && parent.id;
  return name ? mentionsOf(file, keyOfPath(file, name) ?? '').filter((one) => one !== name) : [func];
}
