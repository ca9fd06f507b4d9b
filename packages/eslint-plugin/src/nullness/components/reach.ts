// Whether a place runs while a piece of state still has its first value.
import type { TSESTree } from '@typescript-eslint/utils';
import { enclosing } from '../../ast/enclosing';
import { isFunction } from '../../ast/functions';
import { lastName } from '../../ast/names';
import { encloses } from '../../ast/node-types';
import { callTaking } from '../syntax/callee';
import type { FileSyntax } from '../syntax/file-syntax';
import { memoized } from '../syntax/memo';
import { firstValue } from './first-value';
import { wayTo, type Gate } from './gates';
import { homeOf, MOUNTED, SETUP, startOf, type Moment } from './moments';
import { pathsIn } from './paths';
import { stateAt } from './state';
import { writesOf } from './writes';

type Node = TSESTree.Node;

export const NEVER = 0;
/** It depends on what the file does not show: a prop, a store, or whether a child renders its slot. */
export const MAYBE = 1;
export const SURELY = 2;
export type Chance = typeof NEVER | typeof MAYBE | typeof SURELY;

export const FUEL = 200;

export interface Question {
  readonly file: FileSyntax;
  readonly moment: Moment;
  /** The path of the state. */
  readonly key: string;
  readonly isProp: boolean;
  /** The function that declares the state. */
  readonly owner: Node | undefined;
}

export function chanceOf(question: Question, place: Node, known = new Map<Node, Chance>()): Chance {
  const { file, moment, owner } = question;
  const { gates, waits, isCaught } = wayTo(file, place);
  if (waits.length > 0 || isCaught) return NEVER;
  const home = homeOf(place);
  if (!known.has(home)) {
    known.set(home, NEVER);
    const start = home === owner ? { moment: SETUP, callers: [] } : startOf(file, home);
    const chances = start.callers.map((caller) => chanceOf(question, caller, known));
    const best = start.moment === moment ? SURELY : chances.reduce((a, b) => (a > b ? a : b), NEVER);
    const list = listOf(home);
    const limit = Math.min(
      'isUnsure' in start && start.isUnsure ? MAYBE : SURELY,
      list && best ? passes(question, list) : SURELY,
    );
    known.set(home, Math.min(best, limit) as Chance);
  }
  return gates.reduce<Chance>(
    (chance, gate) => chance && (Math.min(chance, passes(question, gate)) as Chance),
    known.get(home) ?? NEVER,
  );
}

/** The callback of `rows.map(…)` runs only if there is a row. */
function listOf(func: Node): Gate | undefined {
  const callee = callTaking(func)?.callee;
  return callee?.type === 'MemberExpression' &&
    !lastName(callee.object).startsWith('$') &&
    lastName(callee) !== '$watch'
    ? { test: callee.object, needs: 'some' }
    : undefined;
}

function passes(question: Question, { test, needs }: Gate): Chance {
  const { file, moment } = question;
  // By then any state may have any value.
  if (moment > MOUNTED) return NEVER;
  if (typeof needs === 'boolean' && test.type === 'UnaryExpression' && test.operator === '!') {
    return passes(question, { test: test.argument, needs: !needs });
  }
  if (test.type === 'LogicalExpression' && test.operator === (needs === true ? '&&' : needs === false ? '||' : '')) {
    return Math.min(
      passes(question, { test: test.left, needs }),
      passes(question, { test: test.right, needs }),
    ) as Chance;
  }
  return passesAt(file, moment, { test, needs }) ?? (isTiedTo(question, test) ? NEVER : MAYBE);
}

/** Nothing if the value of the test is not known. */
export function passesAt(file: FileSyntax, moment: Moment, { test, needs }: Gate): Chance | undefined {
  const first = needs === 'other' ? undefined : firstValue({ file, moment, fuel: FUEL }, test, false);
  if (!first) return undefined;
  const value = first.value as Node | null | undefined;
  if (needs !== 'some') return Boolean(value) === needs ? SURELY : NEVER;
  if (value?.type === 'ObjectExpression') return value.properties.length > 0 ? SURELY : NEVER;
  return !value || (value.type === 'ArrayExpression' && value.elements.length === 0) ? NEVER : SURELY;
}

/** Whether a condition looks at the state, or at what is set together with it, as `loading` is with `user`. */
export function isTiedTo(
  { file, key, isProp }: Pick<Question, 'file' | 'key' | 'isProp'>,
  test: Node,
  exceptDirectly = false,
): boolean {
  const writers = writersOf(file, key);
  return inputsOf(file, test).some(([other, node]) => {
    if (other.startsWith(key) || (key.startsWith(other) && stateAt(file, node)))
      return !exceptDirectly || !encloses(test, node);
    const state = stateAt(file, node);
    // A parent that passes one prop may always pass the other.
    if (isProp || !state) return isProp && state !== undefined && state.sort !== 'computed';
    return [...writersOf(file, other)].some((writer) => writers.has(writer));
  });
}

/** The outermost functions that write a path. */
const writersOf = memoized((file: FileSyntax, key: string): ReadonlySet<Node> => {
  const isNamed = (node: Node): boolean => isFunction(node) && (!callTaking(node) || !enclosing(node, isFunction));
  return new Set(writesOf(file, key).flatMap((place) => enclosing(place, isNamed) ?? []));
});

/** The paths that an expression reads, also by way of computed members, methods and local constants. */
export const inputsOf = memoized((file: FileSyntax, expression: Node): [string, Node][] => {
  const inputs: [string, Node][] = [];
  const parts = new Set([expression]);
  for (const part of parts) {
    for (const [key, node] of pathsIn(file, [part])) {
      inputs.push([key, node]);
      const state = stateAt(file, node);
      const origin = state ? state.sort === 'computed' && state.node : file.origins.sourceAsWritten(node);
      if (origin && origin !== node && (node.type === 'Identifier' || state || isFunction(origin))) parts.add(origin);
    }
  }
  return inputs;
});
