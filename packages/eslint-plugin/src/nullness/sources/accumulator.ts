// `rows.reduce((kept, row) => { if (row.isValid) return [...kept, row]; }, [])`: each round gets what the last one gave.
import type { TSESTree } from '@typescript-eslint/utils';
import { inlineFunction, soleResult, type FunctionNode } from '../../ast/functions';
import { lastName } from '../../ast/names';
import { encloses } from '../../ast/node-types';
import { nilExitOf } from '../callees/summaries';
import { resultsOf } from '../flow/graph';
import { weakened, type Cause, type Doubt } from '../state/doubt';
import { UNDEFINED } from '../state/kinds';
import { latestOf } from '../state/trail';
import { callTaking } from '../syntax/callee';
import { nilOf } from '../syntax/clearing';
import { callsNamed } from '../view/leads';
import type { Source } from '../view/source';
import type { View } from '../view/view';

const kind = 'accumulator';
const NOT_RETURNED: Cause = {
  kind,
  reason: 'the callback on line {line} can end without returning it, and the next round gets nothing',
  evidence: 'strong',
};
const NIL_AT_FIRST: Cause = { kind, reason: 'the first round gets the {code} on line {line}', evidence: 'strong' };
const NO_ROUND: Cause = {
  kind,
  reason: 'reduce gives the {code} on line {line} when no element takes its place',
  evidence: 'weak',
  settledBy: ['*'],
};
const WALKS_A_PATH: Cause = {
  kind,
  reason: 'it is {code} of the round before, and that key may be absent',
  evidence: 'weak',
};

const REDUCERS = ['reduce', 'reduceRight'];

export default {
  leads: (view) =>
    callsNamed(view.file, ...REDUCERS).flatMap((call) => {
      const callback = reducerOf(call);
      return callback && doubtOf(view, call, callback)?.cause.evidence === 'strong' ? callback : [];
    }),
  parameter(view, parameter) {
    const func = parameter.parent as FunctionNode;
    const call = parameter === func.params[0] && view.inquiry.about === 'findings' ? callTaking(func) : undefined;
    return call && reducerOf(call) === func ? doubtOf(view, call, func) : undefined;
  },
  methods: REDUCERS,
  result({ file }, { node }) {
    const [, seed] = node.arguments;
    if (!seed || !reducerOf(node) || !file.origins.isNilLiteral(seed)) return undefined;
    return { cause: NO_ROUND, node: seed, nil: nilOf(seed), inputs: [node.callee] };
  },
  // `(last, row, index) => (index > 0 ? last.end : 0)`
  weigh(_view, finding) {
    if (finding.doubt.cause !== NIL_AT_FIRST) return finding;
    const callback = reducerOf(finding.doubt.node.parent as TSESTree.CallExpression);
    return latestOf(finding.trail).some(({ node }) => callback && encloses(callback, node)) ? undefined : finding;
  },
} satisfies Source;

/** An `async` callback gives a promise in any case, and one that takes a `done` hands the accumulator to that. */
function reducerOf({ callee, arguments: [first] }: TSESTree.CallExpression): FunctionNode | undefined {
  const callback = callee.type === 'MemberExpression' && REDUCERS.includes(lastName(callee)) && inlineFunction(first);
  if (!callback || callback.async || callback.generator) return undefined;
  return callback.params.slice(2).some((one) => /^(?:cb|callback|done|next)$/.test(lastName(one)))
    ? undefined
    : callback;
}

function doubtOf(view: View, call: TSESTree.CallExpression, callback: FunctionNode): Doubt | undefined {
  const [, seed] = call.arguments;
  if (seed && view.file.origins.isNilLiteral(seed)) return { cause: NIL_AT_FIRST, node: seed, nil: nilOf(seed) };
  const step = soleResult(callback);
  if (step) return walksPath(callback, step) ? { cause: WALKS_A_PATH, node: step, nil: UNDEFINED } : undefined;
  const graph = view.file.graphs.of(callback);
  const results = resultsOf(graph);
  const doubt = { cause: NOT_RETURNED, node: callback, nil: UNDEFINED };
  const isSure = results.every((result) => result === null);
  if (!isSure && (view.file.settings.strongOnly || (graph.ends.length === 0 && !results.includes(null))))
    return undefined;
  if (nilExitOf(view, callback)?.by !== 'no value') return undefined;
  // The branch that gives nothing may be for an element that never comes.
  return isSure ? doubt : weakened(doubt);
}

/** `(object, key) => object[key]` */
function walksPath({ params }: FunctionNode, step: TSESTree.Node): boolean {
  if (step.type !== 'MemberExpression' || !step.computed) return false;
  return [step.object, step.property].every(
    (part, position) => part.type === 'Identifier' && part.name === lastName(params[position] ?? step),
  );
}
