// `computed: { seat() { return this.seats.find(isFree); } }` and `{{ seat.row }}`, with no guard on the way there.
import { isFunction } from '../../ast/functions';
import { outcomeOf } from '../callees/summaries';
import { ownerOf } from '../components/first-value';
import { MOUNTED, RENDER, SETUP } from '../components/moments';
import { keyOfPath } from '../components/paths';
import { chanceOf, SURELY } from '../components/reach';
import { mayUseVue, stateAt } from '../components/state';
import { callableOf } from '../project/outline';
import { nameOfNil } from '../state/kinds';
import type { Source } from '../view/source';

export default {
  rank: 1,
  member(view, { access }) {
    const { file, inquiry } = view;
    if (!access || file.settings.strongOnly || inquiry.about !== 'findings' || !mayUseVue(file)) return undefined;
    const state = stateAt(file, access);
    if (state?.sort !== 'computed' || !isFunction(state.node)) return undefined;
    const exit = outcomeOf(view, { callable: callableOf(state.node), module: undefined })?.returned;
    if (!exit) return undefined;

    const question = { file, key: keyOfPath(file, access) ?? '', isProp: false, owner: ownerOf(file, access) };
    const moments = [SETUP, RENDER, MOUNTED] as const;
    if (!moments.some((moment) => chanceOf({ ...question, moment }, access) === SURELY)) return undefined;
    const reason = `it is computed, and line ${exit.place.line} can give ${nameOfNil(exit.nil)}`;
    const cause = { kind: 'computed result', reason, evidence: 'weak' } as const;
    return { cause, node: state.node, origin: exit.place, nil: exit.nil };
  },
} satisfies Source;
