// `const invoice = await Invoice.findById(req.params.id); invoice.total`
import { NULL } from '../state/kinds';
import { isFromRequest } from '../syntax/holdings';
import { searches } from '../view/search';
import type { Source } from '../view/source';

const kind = 'record';

export default {
  ...searches(kind, [
    {
      methods: [
        ...['findOne', 'findById', 'findByPk', 'findOneBy', 'findUnique', 'findFirst'],
        ...['findByIdAndUpdate', 'findByIdAndDelete', 'findOneAndUpdate', 'findOneAndDelete'],
      ],
      nil: NULL,
      when: 'when nothing matches',
      arity: [0, 3],
      evidence: 'weak',
      awaited: true,
      cannotMiss: ({ sourceCode }, call) => /\b(?:upsert|rejectOnEmpty): true/.test(sourceCode.getText(call)),
    },
  ]),
  // A key that the server has stored mostly finds its record. A client may ask for any.
  weigh({ file }, finding) {
    const { cause, node } = finding.doubt;
    if (cause.kind !== kind || node.type !== 'CallExpression' || !node.arguments[0]) return finding;
    if (!isFromRequest(file, node.arguments[0])) return finding;
    const reason = `${cause.reason}, and the client chooses what to look for`;
    return { ...finding, doubt: { ...finding.doubt, cause: { ...cause, reason, evidence: 'strong' } } };
  },
} satisfies Source;
