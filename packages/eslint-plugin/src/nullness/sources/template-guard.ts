// A component guards a value in ways that narrowing does not follow: `v-if="hasUser"`, `v-if="!loading"`, or a modal
// that is opened only once there is something to show. This source finds nothing, and settles what others find.
import type { TSESTree } from '@typescript-eslint/utils';
import { lastName } from '../../ast/names';
import { staticString } from '../../ast/static-name';
import { wayTo } from '../components/gates';
import { handoversOf, homeOf, LEAVING, SETUP, startOf } from '../components/moments';
import { keyOfPath } from '../components/paths';
import { isTiedTo } from '../components/reach';
import { stateAt } from '../components/state';
import { LEFT_OUT, UNLOADED } from '../components/unloaded';
import { callTaking } from '../syntax/callee';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';
import type { Finding } from '../view/view';

type Node = TSESTree.Node;

export default {
  weigh({ file }, finding) {
    const { subject, doubt } = finding;
    if (!file.template || doubt.cause.kind === UNLOADED || doubt.cause.kind === LEFT_OUT) return finding;
    if (doubt.cause.evidence === 'weak' && findsOwnElement(file, doubt.node)) return undefined;
    const key = keyOfPath(file, subject);
    if (key === undefined) return finding;
    const isWeakState = doubt.cause.evidence === 'weak' && stateAt(file, subject) !== undefined;
    if (isWeakState && isEmptiedAtEnd(file, finding)) return undefined;
    const isAsked = isWeakState || isInTemplate(file, subject);
    return isAsked && isGuarded({ file, key, subject, isWeakState }, subject, new Map()) ? undefined : finding;
  },
} satisfies Source;

interface Use {
  readonly file: SourceFile;
  readonly key: string;
  readonly subject: Node;
  readonly isWeakState: boolean;
}

/** Whether every way to the place passes a guard. */
function isGuarded(use: Use, place: Node, known: Map<Node, boolean>): boolean {
  const { file, key, subject, isWeakState } = use;
  const { gates, waits } = wayTo(file, place);
  // The engine has followed the tests of the value itself in the function that uses it.
  if (gates.some(({ test }) => isTiedTo({ file, key, isProp: false }, test, place === subject))) return true;
  const home = homeOf(place);
  if (waits.length > 0 || home === file.template?.render || home.type === 'Program') return false;
  if (isWeakState && file.template?.timings.get(home) === 'hidden') return true;
  if (!known.has(home)) {
    known.set(home, true);
    const entries = entriesOf(file, home);
    known.set(home, entries.length > 0 && entries.every((entry) => isGuarded(use, entry, known)));
  }
  return known.get(home) === true;
}

/** The places that run a function, or hand it on as `@click="save"` does. None if it is also a hook. */
function entriesOf(file: SourceFile, func: Node): readonly Node[] {
  if (isInTemplate(file, func)) return [func];
  const { moment, callers } = startOf(file, func);
  if (moment !== undefined) return [];
  const named = handoversOf(file, func).filter((place) => place !== func);
  return named.length > 0 ? named : callers;
}

function isInTemplate({ template }: SourceFile, node: Node): boolean {
  let home = homeOf(node);
  while (home !== template?.render && home.type !== 'Program') home = homeOf(home);
  return home.type !== 'Program';
}

/** `document.getElementById('map')`, where the template has `<div id="map">`. */
function findsOwnElement({ sourceCode }: SourceFile, node: Node): boolean {
  const isSearch = node.type === 'CallExpression' && lastName(node.callee) === 'getElementById';
  const id = isSearch && node.arguments[0] ? staticString(node.arguments[0]) : undefined;
  return id !== undefined && sourceCode.text.includes(` id="${id}"`);
}

/** `beforeUnmount() { this.chart = null; }`: only code that has waited can run after that. */
function isEmptiedAtEnd(file: SourceFile, { subject, doubt }: Finding): boolean {
  const emptier = homeOf(doubt.node);
  if (!file.origins.isNilLiteral(doubt.node) || (startOf(file, emptier).moment ?? SETUP) < LEAVING) return false;
  const home = homeOf(subject);
  if (home === emptier) return subject.range[0] < doubt.node.range[0];
  return !callTaking(home) && wayTo(file, subject).waits.length === 0;
}
