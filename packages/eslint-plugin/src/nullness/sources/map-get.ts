// `sessions.get(id).user`, and other built-ins that look something up in memory.
import type { TSESTree } from '@typescript-eslint/utils';
import { KEYED, RECORD_MEMBERS } from '../models/collections';
import { UNDEFINED } from '../state/kinds';
import { searches } from '../view/search';
import type { Source } from '../view/source';

const GET = { ...KEYED, methods: ['get'], nil: UNDEFINED, evidence: 'weak', lookup: 'map' } as const;

export default {
  // After the sources that know the receiver better, as that of `cookies.get(name)`.
  rank: 0.5,
  ...searches('map', [
    {
      ...GET,
      owner: 'Map#',
      receiver: { makers: ['Map', 'WeakMap'], name: /^map$|[a-z]Map$|[a-z]By[A-Z]\w+$/ },
      // `privates.get(this)`
      cannotMiss: (_file, call) => call.arguments[0]?.type === 'ThisExpression',
    },
    {
      ...GET,
      receiver: { name: /^(?!axios|redis|\w*(?:ttps?|Http|ettings|ptions)$)\w+s$|(?:ache|egistry|ndex|ookup|able)$/ },
      takes: (_file, { type }: TSESTree.Node) => type === 'Identifier' || type === 'MemberExpression',
      members: RECORD_MEMBERS,
      // `await tabs.get(id)` is a service, which mostly rejects what it does not find.
      cannotMiss: (_file, { parent }) => parent.type === 'AwaitExpression',
    },
    {
      ...GET,
      owner: 'Object.',
      methods: ['getOwnPropertyDescriptor'],
      arity: [2, 2],
      receiver: { name: /^(?:Object|Reflect)$/ },
      settledBy: ['()', 'in'],
      // `Object.getOwnPropertyDescriptor(Event.prototype, 'target')`
      cannotMiss: ({ sourceCode }, { arguments: [owner, key] }) =>
        key?.type === 'Literal' && /prototype/i.test(sourceCode.getText(owner)),
    },
    {
      owner: 'WeakRef#',
      methods: ['deref'],
      nil: UNDEFINED,
      when: 'once the target is collected',
      arity: [0, 0],
      evidence: 'weak',
    },
  ]),
} satisfies Source;
