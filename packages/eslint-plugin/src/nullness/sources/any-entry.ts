// `row[column].toString()`: code for an entry of any sort, which has left out nil.
import { nextLink } from '../../ast/links';
import { lastName } from '../../ast/names';
import type { Cause } from '../state/doubt';
import { NIL } from '../state/kinds';
import type { Source } from '../view/source';

const ANY_ENTRY: Cause = {
  kind: 'any entry',
  reason: '{code} on line {line} may be an entry of any sort',
  evidence: 'weak',
  inferred: true,
  lookup: 'any entry',
  settledBy: ['()'],
};

export default {
  rank: 9,
  used({ file }, { node, value }) {
    const link = file.isTyped || (value.kinds & NIL) !== NIL ? undefined : nextLink(node);
    const call = link && lastName(link) === 'toString' ? nextLink(link) : undefined;
    // A radix or an encoding shows that the author knows the sort.
    if (call?.type !== 'CallExpression' || call.arguments.length > 0) return undefined;
    const entry = file.origins.of(node);
    const key = entry.type === 'MemberExpression' && entry.computed ? lastName(entry.property) : '';
    // The elements of a list are mostly all of one sort.
    return /^(?:|[ijn]|idx|index)$/.test(key)
      ? undefined
      : { cause: ANY_ENTRY, node: entry, nil: NIL, inputs: [entry] };
  },
} satisfies Source;
