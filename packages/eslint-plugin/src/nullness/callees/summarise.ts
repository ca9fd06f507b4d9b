// What a function returns, whoever calls it. It is analysed apart from the functions around it, which may not be done yet.
import type { TSESTree } from '@typescript-eslint/utils';
import type { FunctionNode } from '../../ast/functions';
import type { FlowGraph } from '../flow/graph';
import { FunctionAnalysis } from '../engine/function-analysis';
import type { NilExit, Summary } from '../summaries/summary';
import { memoized } from '../syntax/memo';
import type { SourceFile } from '../view/source-file';
import { forksOf } from '../state/doubt';
import { ANY, UNDEFINED } from '../state/kinds';
import type { Store } from '../state/store';
import { latestOf, type Trail } from '../state/trail';
import { isSettled } from '../correlation/settled';
import { enumeratesCases } from '../correlation/exhaustive';

/** How deep the evaluation may be when it starts on a callee. It bounds the recursion along calls. */
const DEPTH_LIMIT = 24;

const summariesIn = memoized<SourceFile, undefined, Map<FlowGraph, Summary>>(() => new Map());

export function summaryOf(file: SourceFile, graph: FlowGraph): Summary {
  const summaries = summariesIn(file, undefined);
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
      return path && store.get(path)?.doubt?.cause.isTest;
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
    return { nil: UNDEFINED, line, isBare: true, evidence };
  }

  const { doubt } = operand.value;
  if (!doubt || doubt.cause.isTest || isSettled(frame, operand, doubt)) return undefined;
  const conditions = forksOf(doubt).flatMap((fork) => fork.conditions);
  const evidence = doubt.cause.inferred || enumeratesCases(frame, conditions) ? 'weak' : doubt.cause.evidence;
  return { nil: doubt.nil, line, isBare: false, evidence };
}

/** The conditions at the end of a trail that did not hold. */
function failedLast(trail: Trail | undefined): TSESTree.Node[] {
  const latest = latestOf(trail);
  const held = latest.findIndex(({ outcome }) => outcome !== false);
  return latest.slice(0, held < 0 ? undefined : held).map(({ node }) => node);
}
