// `if (this.socket) { await ready; this.socket.write(); }`, where the path is of a sort that gets cleared.
import type { Cause } from '../state/doubt';
import { NIL } from '../state/kinds';
import { THIS } from '../syntax/bindings';
import { clearingOf } from '../syntax/clearing';
import type { Source } from '../view/source';

const STALE_CHECK: Cause = {
  kind: 'stale check',
  reason: 'the test on line {line} may no longer hold when this runs',
  evidence: 'weak',
  eitherNil: true,
  escapesTypes: true,
};

export default {
  outdated({ file }, path, test, gap) {
    const { parent, link, binding } = path;
    const isField = binding === THIS && path.length === 1;
    const values = isField ? file.fields.named(link.replace(/^\.#?/, ''), test) : [];
    const isCleared = parent
      ? link === '.current' || (isField && gap === 'callback') || values.some((one) => file.origins.isNilLiteral(one))
      : clearingOf(file, binding);
    return isCleared ? { cause: STALE_CHECK, node: test, nil: NIL } : undefined;
  },
} satisfies Source;
