// A template guards a value in ways that narrowing does not follow: `v-if="hasUser"`, `v-if="!loading"`, or a modal
// that is opened only once there is something to show. This source finds nothing, and settles what others find.
import type { TSESTree } from '@typescript-eslint/utils';
import { wayTo } from '../components/gates';
import { homeOf } from '../components/moments';
import { keyOfPath } from '../components/paths';
import { isTiedTo } from '../components/reach';
import { stateAt } from '../components/state';
import { LEFT_OUT, UNLOADED } from '../components/unloaded';
import type { Source } from '../view/source';

export default {
  weigh({ file }, finding) {
    const { subject, doubt } = finding;
    const { template } = file;
    if (!template || doubt.cause.kind === UNLOADED || doubt.cause.kind === LEFT_OUT) return finding;
    const places: TSESTree.Node[] = [subject];
    for (let home = homeOf(subject); home !== template.render; home = homeOf(home)) {
      if (home.type === 'Program') return finding;
      places.push(home);
    }

    const key = keyOfPath(file, subject);
    if (key === undefined) return finding;
    const state = stateAt(file, subject);
    const waits = places.some((place) => template.timings.get(place) === 'later');
    if (waits && state?.sort === 'data' && doubt.cause.evidence === 'weak') return undefined;
    // The engine has followed the tests of the value itself in the part of the template that uses it.
    const isGuarded = places.some((place) =>
      wayTo(file, place).gates.some(({ test }) => isTiedTo({ file, key, isProp: false }, test, place === subject)),
    );
    return isGuarded ? undefined : finding;
  },
} satisfies Source;
