import type { GuardedPlace } from '../guarded-places';
import type { Source } from '../source';
import { Draft, surround } from './draft';
import { assertPatterns } from './patterns';

/**
 * A draft of the file in which `!` says that each place is not nil:
 *
 *     a.tag`x`        a.tag!`x`
 *     [...a.list]     [...(a.list)!]
 */
export function assertPresent(source: Source, places: GuardedPlace[]): Draft {
  const patterns = places.filter(({ role }) => role === 'pattern');
  const expressions = places
    .filter(({ role }) => role !== 'pattern')
    // The subject of a link needs no parentheses, and at the start of a line they could continue the line before.
    .map((place) => (place.role === 'value' ? surround(place, '', '!') : surround(place, '(', ')!')));
  return new Draft(source.text, [...(patterns.length > 0 ? assertPatterns(source, patterns) : []), ...expressions]);
}
