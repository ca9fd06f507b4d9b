// What a function returns, whoever calls it. It is analysed apart from the functions around it, which may not be done yet.
import type { TSESTree } from '@typescript-eslint/utils';
import type { FunctionNode } from '../../ast/functions';
import type { FlowGraph } from '../flow/graph';
import { FunctionAnalysis } from '../function-analysis';
import { TESTED } from '../models/causes';
import type { SourceFile } from '../source-file';
import { forksOf, type Cause } from '../state/doubt';
import { ANY, nameOfNil, UNDEFINED, type Kinds } from '../state/kinds';
import type { Store } from '../state/store';
import { latestOf, type Trail } from '../state/trail';
import { isSettled } from './correlation';
import { enumeratesCases } from './exhaustive';

export interface Summary {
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

export function summaryOf(file: SourceFile, graph: FlowGraph): Summary {
  const { summaries } = file;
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
