// `const city = user?.address; city.name`
import type { Cause } from '../state/doubt';
import { UNDEFINED } from '../state/kinds';
import type { Source } from '../view/source';

const BROKEN_CHAIN: Cause = {
  kind: 'broken chain',
  reason: '{code} on line {line} gives undefined when the chain breaks',
  evidence: 'strong',
  inferred: true,
};

export default {
  broken: (_view, node) => ({ cause: BROKEN_CHAIN, node, nil: UNDEFINED }),
} satisfies Source;
