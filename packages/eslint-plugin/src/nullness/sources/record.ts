// `const invoice = await Invoice.findById(id); invoice.total`
import { NULL } from '../state/kinds';
import { searches } from '../view/search';

export default searches('record', [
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
]);
