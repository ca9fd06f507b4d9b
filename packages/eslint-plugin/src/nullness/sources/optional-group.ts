// `/(a)?b/.exec(text)[1].length`
import { lastName } from '../../ast/names';
import type { Cause } from '../state/doubt';
import { UNDEFINED } from '../state/kinds';
import { isOptionalGroup, parsePattern, patternOfSearch } from '../syntax/patterns';
import type { Source } from '../view/source';

const OPTIONAL_GROUP: Cause = {
  kind: 'optional group',
  reason: 'that group of {code} on line {line} is optional',
  evidence: 'weak',
};

export default {
  rank: 5,
  member({ file: { origins } }, { object, name, access }) {
    if (!access || name === undefined || (!access.computed && lastName(object) !== 'groups')) return undefined;
    const origin = origins.of(object);
    const isNamed = origin.type === 'MemberExpression' && lastName(origin) === 'groups';
    const written = patternOfSearch(isNamed ? origins.of(origin.object) : origin);
    const node = written && origins.of(written);
    const pattern = node && parsePattern(node);
    return pattern && isOptionalGroup(pattern, name) ? { cause: OPTIONAL_GROUP, node, nil: UNDEFINED } : undefined;
  },
} satisfies Source;
