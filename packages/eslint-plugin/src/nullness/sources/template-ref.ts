// `onUnmounted(() => panel.value.remove())`: a template ref holds its element only while that is in the page.
import type { TSESTree } from '@typescript-eslint/utils';
import { lastName } from '../../ast/names';
import { isWriteTarget } from '../../ast/write-target';
import { ownerOf } from '../components/first-value';
import { wayTo } from '../components/gates';
import { homeOf, MOUNTED, RENDER, UNMOUNTED } from '../components/moments';
import { keyOfPath, mentionsOf } from '../components/paths';
import { chanceOf, inputsOf, MAYBE, NEVER, passesAt, SURELY } from '../components/reach';
import { mayUseVue, stateAt } from '../components/state';
import type { Cause } from '../state/doubt';
import { NULL, UNDEFINED } from '../state/kinds';
import { callTaking } from '../syntax/callee';
import { everywhereIf } from '../view/leads';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';

type Node = TSESTree.Node;

const cause = (evidence: Cause['evidence'], reason: string): Cause => ({ kind: 'template ref', reason, evidence });

const AFTER_UNMOUNT =
  'Vue has emptied its template refs by the time that a component is unmounted, which is when this runs';
const GONE = cause('strong', AFTER_UNMOUNT);
const LIKELY_GONE = cause('weak', AFTER_UNMOUNT);
const NOT_RENDERED = cause(
  'strong',
  'this runs as the component is mounted, when a v-if or v-for still keeps that element out of the page',
);
const MAYBE_RENDERED = cause(
  'weak',
  'this runs as the component is mounted, when a v-if or v-for may keep that element out of the page',
);
const UNNAMED = cause('weak', 'no element in the template has that ref');
const AFTER_WAIT = cause(
  'weak',
  'this runs after a wait, and Vue empties a template ref if its component is unmounted meanwhile',
);

export default {
  leads: ({ file }) => everywhereIf(mayUseVue(file), file),
  member({ file, inquiry }, { access }) {
    const state = access && mayUseVue(file) && inquiry.about === 'findings' ? stateAt(file, access) : undefined;
    const key = access && state && keyOfPath(file, access);
    if (!key || (state.sort !== 'element' && state.sort !== 'data') || state.element === undefined) return undefined;
    const isEmpty = state.sort === 'element' || !state.initial || file.origins.isNilLiteral(state.initial);
    if (!isEmpty || mentionsOf(file, key).some(isWriteTarget)) return undefined;
    const found = causeAt(file, access, key, state.element, state.sort === 'element');
    return found && { cause: found, node: state.node, nil: state.node === access ? UNDEFINED : NULL };
  },
} satisfies Source;

/** @param isDeclared It is known to be a template ref. A `ref(null)` that is never assigned is likely to be one. */
function causeAt(file: SourceFile, read: Node, key: string, name: string, isDeclared: boolean): Cause | undefined {
  const { refs } = file.template ?? {};
  const places = refs?.get(name);
  const question = { file, key, isProp: false, owner: ownerOf(file, read) };
  if (chanceOf({ ...question, moment: UNMOUNTED }, read)) return isDeclared || places ? GONE : LIKELY_GONE;
  const isGated = places?.every((place) => wayTo(file, place).gates.length > 0);
  if (places && isGated && chanceOf({ ...question, moment: MOUNTED }, read) === SURELY) {
    const chance = Math.max(...places.map((place) => chanceOfElement(file, place)));
    if (chance === NEVER) return NOT_RENDERED;
    // Two elements of one name are likely to be a `v-if` and its `v-else`.
    if (chance === MAYBE && places.length === 1) return MAYBE_RENDERED;
  }
  if (isDeclared && refs && !places && !refs.has('*') && name !== '*') return UNNAMED;
  return (isDeclared || places) && followsWait(file, read) ? AFTER_WAIT : undefined;
}

/** Whether the first render makes the element. It does not for `<input v-if="editing">`, if `editing` starts as false. */
function chanceOfElement(file: SourceFile, place: Node): number {
  const chances = wayTo(file, place).gates.map((gate) => {
    const chance = passesAt(file, RENDER, gate);
    // What the script sets before the first render, it may well set so that the element is there.
    const isOwn =
      chance === undefined && inputsOf(file, gate.test).some(([, node]) => stateAt(file, node)?.sort === 'data');
    return isOwn ? SURELY : (chance ?? MAYBE);
  });
  return Math.min(...chances);
}

/** After a request or a timer. The next tick comes too soon, and a timer that is cleared does not come at all. */
function followsWait(file: SourceFile, read: Node): boolean {
  const { sourceCode } = file;
  const home = homeOf(read);
  const call = callTaking(home);
  const isTick = (node: Node): boolean => /nextTick\(\)$/.test(sourceCode.getText(node));
  if (call && /^set(?:Timeout|Interval)$/.test(lastName(call.callee))) {
    const [, delay] = call.arguments;
    return call.parent.type === 'ExpressionStatement' && delay !== undefined && sourceCode.getText(delay) !== '0';
  }
  if (call?.callee.type === 'MemberExpression' && lastName(call.callee) === 'then') return !isTick(call.callee.object);
  return wayTo(file, read).waits.some((wait) => !isTick(wait));
}
