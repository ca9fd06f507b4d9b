// What a call gives, where the same file declares the callee.
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction, type FunctionNode } from '../../ast/functions';
import { lastName } from '../../ast/names';
import { unwrap, withWrappers } from '../../ast/wrappers';
import { resultsOf, type FlowGraph } from '../flow/graph';
import { memoized } from '../memo';
import { EXITS } from '../models/calls';
import type { SourceFile } from '../source-file';
import { ANY, NIL, TRUTHY, UNDEFINED } from '../state/kinds';
import { created, UNKNOWN, valueOf, type Value } from '../state/value';
import { calleeName } from '../syntax/callee';
import { isGetter } from '../syntax/fields';
import { isUsedOrKept } from '../syntax/used-or-kept';
import type { Operand } from '../transfer/frame';
import { isSearch } from './searches';
import { summaryOf } from './summaries';

export function localFunction({ origins, recording }: SourceFile, callee: TSESTree.Node): FlowGraph | undefined {
  const origin = origins.of(callee);
  if (!isFunction(origin) || isGetter(origin)) return undefined;
  const member = unwrap(callee);
  const isReassigned = member.type === 'MemberExpression' && recording.fields.valuesOf(member).length > 1;
  return isReassigned ? undefined : recording.functions.get(origin);
}

export function neverReturns({ node, returns, ends }: FlowGraph): boolean {
  const { async, generator, body } = node as FunctionNode;
  if (async || generator || returns.length > 0) return false;
  return ends.every(({ steps }) => {
    const last = steps.at(-1)?.node ?? body;
    return last.type === 'CallExpression' && EXITS.test(calleeName(last));
  });
}

export const throwsOnSomePath = memoized((_file: SourceFile, { blocks }: FlowGraph): boolean =>
  blocks.some(({ steps }) => steps.at(-1)?.kind === 'throw'),
);

export function resultOfLocal(
  file: SourceFile,
  graph: FlowGraph,
  call: TSESTree.CallExpression,
  args: readonly Operand[],
): Value {
  const { async, generator } = graph.node as FunctionNode;
  const { parent } = withWrappers(call);
  // A method may be overridden, so only a constant function proves anything.
  const isFixed = call.callee.type === 'Identifier' && file.bindings.of(call.callee).isConstant;
  if (file.macro.ruledBy(graph.node)) return UNKNOWN;
  if (generator || (async && parent?.type !== 'AwaitExpression')) return isFixed ? created(call, TRUTHY) : UNKNOWN;

  if (!isGuarded(call) && !(isUsedOrKept(async && parent ? parent : call) && mayReturnNil(file, graph))) return UNKNOWN;
  const { kinds, nilExit } = summaryOf(file, graph);
  if (isFixed && !async && kinds !== 0 && !(kinds & NIL)) return created(call, kinds);
  // A constructor that is called without `new` calls itself with it.
  const isConstructor = /^[A-Z]/.test(lastName(call.callee));
  if (!nilExit || isConstructor || (!isFixed && kinds === UNDEFINED)) return UNKNOWN;
  const { nil, reason, parameter = -1 } = nilExit;
  const passed = args[parameter]?.value;
  if (passed && !(passed.kinds & NIL)) return UNKNOWN;
  const evidence = passed && !passed.doubt ? 'weak' : nilExit.evidence;
  const cause = { reason: `${lastName(call.callee) || 'the function'} ${reason}`, evidence, settledBy: ['*'] };
  const receiver = call.callee.type === 'MemberExpression' ? [call.callee.object] : [];
  return valueOf(ANY, { cause, node: call, nil, inputs: [...receiver, ...call.arguments] });
}

function isGuarded(call: TSESTree.CallExpression): boolean {
  const { parent } = call;
  return (
    ('optional' in parent && parent.optional === true) ||
    (parent.type === 'LogicalExpression' && parent.operator === '??')
  );
}

/** A quick look that spares most functions a second analysis. */
const mayReturnNil = memoized((file: SourceFile, graph: FlowGraph): boolean => {
  const fallsOff = (graph.node as FunctionNode).body.type === 'BlockStatement' && graph.ends.length > 0;
  return fallsOff || resultsOf(graph).some((result) => !result || mayBeDoubted(file, result));
});

function mayBeDoubted({ origins, bindings }: SourceFile, result: TSESTree.Node): boolean {
  const value = unwrap(result);
  if (origins.isNilLiteral(value) || /^(?:Await|Conditional|Logical|Chain)Expression$/.test(result.type)) return true;
  if (value.type === 'CallExpression') return isSearch(lastName(value.callee));
  if (value.type !== 'Identifier') return false;
  const { definition, isConstant } = bindings.of(value);
  return definition?.type === 'Variable' && !(isConstant && /^(?:Object|Array|New)/.test(origins.of(value).type));
}
