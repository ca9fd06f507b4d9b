// Evidence that a component reads a piece of state before it has a value.
import type { TSESTree } from '@typescript-eslint/utils';
import { nextLink } from '../../ast/links';
import { entriesOf } from '../../ast/vue-options';
import type { Cause, Doubt } from '../state/doubt';
import { NULL, UNDEFINED } from '../state/kinds';
import type { FileSyntax } from '../syntax/file-syntax';
import { firstValue, isAfterOptionalLink, ownerOf, type FirstValue } from './first-value';
import { homeOf, LEAVING, MOUNTED, RENDER, SETUP, UNMOUNTED, type Moment } from './moments';
import { mentionsOf } from './paths';
import type { Prop } from './props';
import { chanceOf, FUEL, MAYBE, SURELY, type Chance } from './reach';
import { optionsAround, type State } from './state';
import { writesOf } from './writes';

type Node = TSESTree.Node;

const WHEN = ['while the component is set up', 'in the first render', 'as the component is mounted'];

/**
 * @param read The expression that reads the state.
 * @param place Where its value is used.
 */
export function doubtAtStart(file: FileSyntax, read: Node, place: Node): Doubt | undefined {
  // In `rows?.map(…)`, nil ends the chain.
  if (nextLink(read) === read.parent && isAfterOptionalLink(read)) return undefined;
  let best: Doubt | undefined;
  for (const moment of [SETUP, RENDER, MOUNTED, LEAVING, UNMOUNTED] as const) {
    const first = firstValue({ file, moment, fuel: FUEL }, read, true);
    if (!first?.state || first.key === undefined || first.value != null) break;
    const question = { file, moment, key: first.key, isProp: first.state.sort === 'prop', owner: ownerOf(file, read) };
    const chance = chanceOf(question, place);
    // What the file never fills in is filled in from elsewhere.
    if (!chance || (moment > MOUNTED && writesOf(file, first.key).length === 0)) continue;
    const cause =
      first.state.sort === 'prop'
        ? causeOfProp(file, first.state, first)
        : causeOfState(first.state, moment, hasMixins(first.state) ? MAYBE : chance);
    if (cause && (!best || cause.evidence === 'strong')) {
      best = { cause, node: first.state.node, nil: first.value === null ? NULL : UNDEFINED, inputs: [read] };
    }
    if (best?.cause.evidence === 'strong') break;
  }
  return best;
}

export const UNLOADED = 'component state';
export const LEFT_OUT = 'component prop';

/** The hooks of a mixin may fill in the component's data, or call the method that does. */
function hasMixins({ node }: State): boolean {
  const options = entriesOf(optionsAround(homeOf(node)));
  return options.has('mixins') || options.has('extends');
}

function causeOfState(state: State, moment: Moment, chance: Chance): Cause {
  if (moment > MOUNTED) {
    const reason =
      'line {line} starts with {code}, and the component can be unmounted before anything has filled it in';
    return { kind: UNLOADED, reason, evidence: 'weak', escapesTypes: true };
  }
  const when = `this ${chance === SURELY ? 'runs' : 'can run'} ${WHEN[moment]}`;
  const reason =
    state.sort === 'element'
      ? `a template ref is set only once the component is mounted, and ${when}`
      : `line {line} starts with {code}, and ${when}, before anything has filled it in`;
  // By the time of mounting, a child may have sent an event that fills it in.
  const evidence = chance === SURELY && moment !== MOUNTED ? 'strong' : 'weak';
  return { kind: UNLOADED, reason, evidence, escapesTypes: true };
}

/** Most props without `required` are passed all the same, so the component has to show that it expects to go without. */
function causeOfProp(file: FileSyntax, { leftOut }: Prop, { key = '', isMissing }: FirstValue): Cause | undefined {
  if (isMissing || (leftOut !== 'declared' && !mentionsOf(file, key).some(isTested))) return undefined;
  return {
    kind: LEFT_OUT,
    reason: 'line {line} lets a parent leave that prop out, and nothing takes its place',
    advice: 'Guard this use or, if every parent passes the prop, make it required.',
    evidence: 'weak',
  };
}

/** `if (user)`, `!user`, `user && …`, `user ? … : …`, `user?.name` */
function isTested(node: Node): boolean {
  const { parent } = node;
  if (parent?.type === 'UnaryExpression') return parent.operator === '!';
  if (parent?.type === 'LogicalExpression') return parent.left === node;
  if (parent?.type === 'MemberExpression') return parent.optional && parent.object === node;
  return (parent?.type === 'IfStatement' || parent?.type === 'ConditionalExpression') && parent.test === node;
}
