// Where only strong evidence is reported, most functions hold nothing that could be, and need not be run.
import type { FlowGraph } from '../flow/graph';
import type { SourceFile } from '../view/source-file';
import { selectFindings } from './findings';
import { Frame } from './frame';
import { FOR_FINDINGS, FunctionAnalysis } from './function-analysis';

/**
 * The functions that may have a strong finding. Each function with a lead is tried apart from those around it, unless
 * one of them has a lead too: all that the others can tell it is that something is not nil.
 */
export function suspectGraphs(file: SourceFile): FlowGraph[] {
  const { graphs, sources, sourceCode } = file;
  const blank = new Frame(
    file,
    { node: sourceCode.ast, outer: undefined, blocks: [], returns: [], ends: [] },
    undefined,
    FOR_FINDINGS,
  );
  const led = new Set(sources.leads(blank).map((lead) => graphs.of(lead)));
  const trials = new Map<FlowGraph, FunctionAnalysis>();

  function tryOut(graph: FlowGraph): FunctionAnalysis {
    const way: FlowGraph[] = [];
    for (let next: FlowGraph | undefined = graph; next; next = next.outer) way.push(next);
    let outer: FunctionAnalysis | undefined;
    for (const next of way.slice(0, way.findLastIndex((one) => led.has(one)) + 1).reverse()) {
      outer = trials.get(next) ?? new FunctionAnalysis(file, next, outer);
      trials.set(next, outer);
    }
    return outer as FunctionAnalysis;
  }

  const suspects: FlowGraph[] = [];
  for (const graph of led) {
    const trial = tryOut(graph);
    if (trial.findings.size > 0 && selectFindings(file, [trial]).some(({ doubt }) => doubt.cause.evidence === 'strong'))
      suspects.push(graph);
    for (const { variable, owner } of trial.frame.doubted ?? []) {
      if (owner === graph.node) for (const { identifier } of variable?.references ?? []) led.add(graphs.of(identifier));
    }
  }
  return suspects;
}
