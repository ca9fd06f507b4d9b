// `const invoice = await Invoice.findById(id); invoice.total`
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '../../ast/functions';
import { dottedName } from '../../ast/names';
import { contains } from '../../ast/walk';
import { NIL, NULL } from '../state/kinds';
import { callTaking } from '../syntax/callee';
import { isFromRequest } from '../syntax/holdings';
import { searches } from '../view/search';
import type { SourceFile } from '../view/source-file';

const RECORD = {
  methods: [
    ...['findOne', 'findById', 'findByPk', 'findOneBy', 'findUnique', 'findFirst'],
    ...['findByIdAndUpdate', 'findByIdAndDelete', 'findOneAndUpdate', 'findOneAndDelete'],
  ],
  nil: NULL,
  when: 'when nothing matches',
  arity: [0, 3],
  evidence: 'weak',
  awaited: true,
  cannotMiss: ({ sourceCode }: SourceFile, call: TSESTree.Node) =>
    /\b(?:upsert|rejectOnEmpty): true/.test(sourceCode.getText(call)),
} as const;

export default searches('record', [
  // Code that looks up its own keys, or the user who is signed in, mostly knows that the record is there.
  { ...RECORD, evidence: 'strong', takes: (file, first) => isAskedFor(file, first.parent as TSESTree.CallExpression) },
  RECORD,
  {
    methods: ['get', 'getObject', 'hgetall'],
    nil: NIL,
    when: 'when the key is absent',
    arity: [1, 2],
    evidence: 'weak',
    lookup: 'store',
    eitherNil: true,
    awaited: true,
    // cacache rejects.
    receiver: { name: /^(?!cacache$)(?:db|kv|redis\w*|\w*[sS]tore|\w*[cC]ache)$/ },
  },
]);

function isAskedFor(file: SourceFile, call: TSESTree.CallExpression): boolean {
  const keys = call.arguments.filter((argument) => !isFunction(argument));
  return keys.some((key) => isFromRequest(file, key) || isFromParameter(file, key));
}

/** A parameter as it is, or something made of it. Of a socket's handler, a member will do too. */
function isFromParameter(file: SourceFile, expression: TSESTree.Node, hops = 2): boolean {
  return contains([expression], file.sourceCode, (node) => {
    const definition = node.type === 'Identifier' ? file.bindings.of(node).definition : undefined;
    if (definition?.type === 'Variable') {
      const { id, init } = definition.node;
      const isMade = id === definition.name && init?.type === 'CallExpression';
      return hops > 0 && isMade && isFromParameter(file, init, hops - 1);
    }
    if (definition?.type !== 'Parameter') return false;
    const taker = callTaking(definition.node);
    if (taker) return /(?:^|\.)(?:socket|client|ws)\.on$/.test(dottedName(taker.callee) ?? '');
    const { parent } = node;
    if (parent?.type === 'MemberExpression')
      return parent.parent.type === 'CallExpression' && parent.parent.callee === parent;
    return !/^(?:t|trx|transaction|session|options|opts|req|request|ctx|context)$/.test(
      definition.name.type === 'Identifier' ? definition.name.name : '',
    );
  });
}
