// `const invoice = await Invoice.findById(req.params.id); invoice.total`
// A key that the program has stored mostly finds its entry. A client may ask for any, so the miss is real.
import { isFunction } from '../../ast/functions';
import { isFromRequest } from '../syntax/holdings';
import type { Source } from '../view/source';

export default {
  weigh({ file }, finding) {
    const { cause, node } = finding.doubt;
    if (cause.evidence === 'strong' || cause.inferred || cause.staysWeak) return finding;
    const key =
      node.type === 'CallExpression'
        ? node.arguments[0]
        : node.type === 'MemberExpression' && node.computed && node.property;
    // A predicate may look for anything, whatever it mentions.
    if (!key || isFunction(key) || !isFromRequest(file, key)) return finding;
    const reason = `${cause.reason}, and the client chooses what to look for`;
    return { ...finding, doubt: { ...finding.doubt, cause: { ...cause, reason, evidence: 'strong' } } };
  },
} satisfies Source;
