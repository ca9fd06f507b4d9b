// `process.env.HOSTS.split(',')`, `process.argv[2].trim()`
import { dottedName, lastName } from '../../ast/names';
import type { Cause } from '../state/doubt';
import { UNDEFINED } from '../state/kinds';
import type { Source } from '../view/source';

const kind = 'environment';
const NOT_SET: Cause = {
  kind,
  reason: '{code} on line {line} is undefined when the variable is not set',
  evidence: 'weak',
};
const NOT_GIVEN: Cause = {
  kind,
  reason: '{code} on line {line} is undefined when the argument is not given',
  evidence: 'weak',
  settledBy: ['length'],
};

export default {
  rank: 2,
  member(_view, { node, object, field }) {
    if (!field || object.type !== 'MemberExpression' || lastName(object.object) !== 'process') return undefined;
    const owner = dottedName(object);
    const cause = owner === 'process.env' ? NOT_SET : owner === 'process.argv' && Number(field) > 1 && NOT_GIVEN;
    return cause ? { cause, node, nil: UNDEFINED, inputs: [node] } : undefined;
  },
} satisfies Source;
