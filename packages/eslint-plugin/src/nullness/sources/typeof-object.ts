// `typeof value === 'object' && value.name`
import type { Cause } from '../state/doubt';
import type { Source } from '../view/source';

const TYPEOF_OBJECT: Cause = {
  kind: 'typeof object',
  reason: "typeof null is 'object' too, so the test on line {line} lets it through",
  evidence: 'weak',
  local: true,
  inferred: true,
};

export default {
  admitted: (_view, { value }, node, nil) => (value.proof ? undefined : { cause: TYPEOF_OBJECT, node, nil }),
} satisfies Source;
