// `const invoice = await Invoice.findById(id); invoice.total`
import { NIL, NULL } from '../state/kinds';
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
  {
    methods: ['get', 'getObject', 'hgetall'],
    nil: NIL,
    when: 'when the key is absent',
    arity: [1, 2],
    evidence: 'weak',
    lookup: 'store',
    cannotMiss: (_file, { arguments: [key] }) => key?.type === 'Literal',
    eitherNil: true,
    awaited: true,
    receiver: { name: /^(?:db|kv|redis\w*|\w*[sS]tore|\w*[cC]ache)$/ },
  },
]);
