// What a call gives, where the same file declares the callee.
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction, type FunctionNode } from '../../ast/functions';
import { lastName } from '../../ast/names';
import { unwrap, withWrappers } from '../../ast/wrappers';
import type { FlowGraph } from '../flow/graph';
import { FunctionAnalysis } from '../function-analysis';
import { EXITS } from '../models/calls';
import { TESTED } from '../models/causes';
import type { SourceFile } from '../source-file';
import { forksOf, type Cause } from '../state/doubt';
import { ANY, nameOfNil, NIL, TRUTHY, UNDEFINED, type Kinds } from '../state/kinds';
import type { Store } from '../state/store';
import { latestOf, type Trail } from '../state/trail';
import { created, UNKNOWN, valueOf, type Value } from '../state/value';
import { calleeName } from '../syntax/callee';
import type { Operand } from '../transfer/frame';
import { isUsedOrKept } from '../syntax/used-or-kept';
import { isSettled } from './correlation';
import { enumeratesCases } from './exhaustive';
import { isSearch } from './searches';

interface Summary {
  readonly kinds: Kinds;
  /** The best evidence that the function returns nil. */
  readonly nilExit?: NilExit;
}

interface NilExit {
  readonly nil: Kinds;
  readonly reason: string;
  readonly evidence: Cause['evidence'];
  /** The position of the parameter that is nil there, if the function just passes nil through. */
  readonly parameter?: number;
}

/** How deep the evaluation may be when it starts on a callee. It bounds the recursion along calls. */
const DEPTH_LIMIT = 24;

const summaries = new WeakMap<FlowGraph, Summary>();

export function localFunction({ origins, recording }: SourceFile, callee: TSESTree.Node): FlowGraph | undefined {
  const origin = origins.of(callee);
  if (!isFunction(origin)) return undefined;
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

const throwing = new WeakMap<FlowGraph, boolean>();

export function throwsOnSomePath(graph: FlowGraph): boolean {
  if (!throwing.has(graph))
    throwing.set(
      graph,
      graph.blocks.some(({ steps }) => steps.at(-1)?.kind === 'throw'),
    );
  return throwing.get(graph) === true;
}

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
  if (!nilExit || (!isFixed && kinds === UNDEFINED)) return UNKNOWN;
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
function mayReturnNil({ origins, bindings }: SourceFile, { node, returns, ends }: FlowGraph): boolean {
  const { body } = node as FunctionNode;
  if (body.type === 'BlockStatement' && ends.length > 0) return true;
  const results =
    body.type === 'BlockStatement' ? returns.map((step) => (step.node as TSESTree.ReturnStatement).argument) : [body];
  return results.some((result) => {
    if (!result || origins.isNilLiteral(result)) return true;
    const value = unwrap(result);
    if (value.type === 'CallExpression') return isSearch(lastName(value.callee)) || result.type === 'ChainExpression';
    if (value.type !== 'Identifier') return /^(?:Await|Conditional|Logical|Chain)Expression$/.test(result.type);
    const { definition, writes } = bindings.of(value);
    return (
      definition?.type === 'Variable' &&
      (writes.length !== 1 || !/^(?:Object|Array|New)/.test(origins.of(value).type) || !definition.node.init)
    );
  });
}

function summaryOf(file: SourceFile, graph: FlowGraph): Summary {
  if (!summaries.has(graph) && file.depth < DEPTH_LIMIT) {
    // A recursive call finds this.
    summaries.set(graph, { kinds: ANY });
    summaries.set(graph, summarise(new FunctionAnalysis(file, graph, undefined)));
  }
  return summaries.get(graph) ?? { kinds: ANY };
}

function summarise(analysis: FunctionAnalysis): Summary {
  const { graph, operands, paths } = analysis.frame;
  const { body, params } = graph.node as FunctionNode;
  const exits = [
    ...graph.returns.map(({ node, block }) => ({ node, block })),
    ...graph.ends.map((block) => ({ node: body, block })),
  ];
  let kinds = analysis.tooDeep.size > 0 ? ANY : 0;
  let best: NilExit | undefined;
  for (const { node, block } of exits) {
    const store = analysis.exits[block.index]?.whenTrue;
    if (!store || store.liveness === 'dead') continue;
    kinds |= operands.get(node)?.value.kinds ?? UNDEFINED;
    const exit = store.liveness === 'live' ? nilExitAt(analysis, node, store) : undefined;
    if (!exit || (best?.evidence === 'strong' && best.parameter === undefined)) continue;
    const parameter = params.findIndex((one) => {
      const path = one.type === 'Identifier' ? paths.of(one) : undefined;
      return path && store.get(path)?.doubt?.cause === TESTED;
    });
    best = parameter < 0 ? exit : (best ?? { ...exit, parameter });
  }
  return { kinds, nilExit: best };
}

/** @param node A `return`, or the function's body. */
function nilExitAt({ frame }: FunctionAnalysis, node: TSESTree.Node, store: Store): NilExit | undefined {
  const operand = frame.operands.get(node);
  const { line } = node.type === 'BlockStatement' ? node.loc.end : node.loc.start;
  frame.store = store;
  if (!operand) {
    const evidence = enumeratesCases(frame, failedLast(store.trail)) ? 'weak' : 'strong';
    return { nil: UNDEFINED, reason: `returns nothing on line ${line}`, evidence };
  }

  const { doubt } = operand.value;
  if (!doubt || doubt.cause === TESTED || isSettled(frame, operand, doubt)) return undefined;
  const conditions = forksOf(doubt).flatMap((fork) => fork.conditions);
  const evidence = doubt.cause.inferred || enumeratesCases(frame, conditions) ? 'weak' : doubt.cause.evidence;
  return { nil: doubt.nil, reason: `can return ${nameOfNil(doubt.nil)} on line ${line}`, evidence };
}

/** The conditions at the end of a trail that did not hold. */
function failedLast(trail: Trail | undefined): TSESTree.Node[] {
  const latest = latestOf(trail);
  const held = latest.findIndex(({ outcome }) => outcome !== false);
  return latest.slice(0, held < 0 ? undefined : held).map(({ node }) => node);
}
