// `const invoice = await Invoice.findById(id); invoice.total`
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '../../ast/functions';
import { dottedName, lastName } from '../../ast/names';
import { contains } from '../../ast/walk';
import { withWrappers } from '../../ast/wrappers';
import type { Doubt } from '../state/doubt';
import { NIL, NULL } from '../state/kinds';
import { callTaking } from '../syntax/callee';
import { isFromRequest } from '../syntax/holdings';
import { callsNamed, doubtedCalls } from '../view/leads';
import { searches } from '../view/search';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';
import type { View } from '../view/view';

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
  settledBy: ['exists', 'count', 'countDocuments'],
  cannotMiss: ({ sourceCode }: SourceFile, call: TSESTree.Node) =>
    /\b(?:upsert|rejectOnEmpty): true/.test(sourceCode.getText(call)),
} as const;

/** The last link of a query that is built step by step. */
const FIRST_ROW = {
  ...RECORD,
  methods: ['first', 'getOne', 'executeTakeFirst'],
  nil: NIL,
  eitherNil: true,
  arity: [0, 0],
} as const;

/** They change what a query brings with its record, and not whether it finds one. */
const REFINERS = ['populate', 'select', 'lean', 'exec', 'session', 'sort', 'where'];

/** Parameters that go with a query, and do not say what it looks for. */
const NO_KEY = /^(?:t|trx|transaction|session|options|opts|req|request|ctx|context)$/;

const lookups = searches('record', [
  // Code that looks up its own keys, or the user who is signed in, mostly knows that the record is there.
  { ...RECORD, evidence: 'strong', where: isAskedFor },
  RECORD,
  { ...FIRST_ROW, evidence: 'strong', where: (file, call) => hasCondition(call) && isAskedFor(file, call) },
  { ...FIRST_ROW, where: (_file, call) => hasCondition(call) },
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

export default {
  methods: [...(lookups.methods ?? []), ...REFINERS],
  leads: (view) => [
    ...lookups.leads(view),
    ...doubtedCalls(view.file, callsNamed(view.file, ...REFINERS), (call) => doubtOfRefined(view, call)),
  ],
  result: (view, call) => lookups.result?.(view, call) ?? doubtOfRefined(view, call.node),
  resolved: (view, node) => lookups.resolved?.(view, unrefined(node)),
} satisfies Source;

/** `await Invoice.findById(id).populate('lines').lean()` */
function doubtOfRefined(view: View, call: TSESTree.CallExpression): Doubt | undefined {
  const lookup = withWrappers(call).parent?.type === 'AwaitExpression' ? unrefined(call) : call;
  const doubt = lookup === call ? undefined : lookups.resolved?.(view, lookup);
  return doubt && lookup.type === 'CallExpression' ? { ...doubt, inputs: lookup.arguments } : undefined;
}

function unrefined(query: TSESTree.Node): TSESTree.Node {
  let link = query;
  while (
    link.type === 'CallExpression' &&
    link.callee.type === 'MemberExpression' &&
    REFINERS.includes(lastName(link.callee))
  )
    link = link.callee.object;
  return link;
}

/** Those of `a.b().c()`, from the last to the first. */
function callsIn(chain: TSESTree.Node): TSESTree.CallExpression[] {
  const calls = [];
  for (let link = chain; link.type === 'CallExpression'; link = link.callee.object) {
    calls.push(link);
    if (link.callee.type !== 'MemberExpression') break;
  }
  return calls;
}

/** A count has its one row, and the `first` of a list or of a page's elements has no `where` before it. */
function hasCondition(query: TSESTree.CallExpression): boolean {
  const steps = callsIn(query).map(({ callee }) => lastName(callee));
  return steps.includes('where') && !steps.some((step) => /^(?:count|sum|min|max|avg)/.test(step));
}

function isAskedFor(file: SourceFile, query: TSESTree.CallExpression): boolean {
  const keys = callsIn(query).flatMap((call) => call.arguments.filter((argument) => !isFunction(argument)));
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
    return !NO_KEY.test(lastName(node));
  });
}
