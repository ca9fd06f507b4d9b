import type { TSESTree } from '@typescript-eslint/utils';
import { enclosing } from '../../ast/enclosing';
import { isFunction } from '../../ast/functions';
import { mayBeProved } from '../syntax/provable';
import type { Finding } from '../view/view';
import { selectFindings } from './findings';
import type { FlowGraph, Step } from '../flow/graph';
import { stepKindOf } from '../flow/steps';
import { FunctionAnalysis } from './function-analysis';
import { suspectGraphs } from './leads';
import type { Nullness } from './nullness';
import type { SourceFile } from '../view/source-file';
import { newFork } from '../state/doubt';
import { ANY, NIL, type Kinds } from '../state/kinds';
import { joinValues, NOTHING, UNKNOWN, type Value } from '../state/value';

/** Analyses each function of a file once, when a rule first needs it. */
export class FileAnalysis implements Nullness {
  private readonly functions = new Map<FlowGraph, FunctionAnalysis>();
  private readonly steps = new Map<FlowGraph, Map<TSESTree.Node, Step[]>>();
  private opened: SourceFile | undefined;
  private all: FunctionAnalysis[] | undefined;
  private reported: ReadonlySet<TSESTree.Node> | undefined;
  private selected: readonly Finding[] | undefined;

  constructor(private readonly open: () => SourceFile) {}

  private get file(): SourceFile {
    return (this.opened ??= this.open());
  }

  valueOf(node: TSESTree.Node): Value {
    let value = NOTHING;
    for (const step of this.stepsAround(node)) {
      const found = this.analysisOf(step.block.graph)?.valuesIn(step)?.get(node) ?? NOTHING;
      value = joinValues(value, found, newFork());
    }
    return value === NOTHING ? UNKNOWN : value;
  }

  mayBeCertain(node: TSESTree.Node): boolean {
    return !this.isPlain || this.file.settings.assertions.length > 0 || mayBeProved(this.file, node);
  }

  declaredKinds(node: TSESTree.Node): Kinds | undefined {
    return this.file.types?.kindsAt(node);
  }

  claimedKinds(node: TSESTree.Node): Kinds {
    const { kinds } = this.valueOf(node);
    const declared = this.declaredKinds(node) ?? ANY;
    const isTrusted = !(kinds & NIL & ~declared) || this.file.claims?.areTrusted(node);
    return kinds & (isTrusted ? declared : declared | NIL) || kinds;
  }

  compilesUnguarded(node: TSESTree.Node): boolean | undefined {
    const { types } = this.file;
    return types && !(types.isStrict && types.listsNil(node));
  }

  findings(): readonly Finding[] {
    return (this.selected ??= selectFindings(this.file, this.analyseAll()));
  }

  isInTemplate(node: TSESTree.Node): boolean {
    const { template } = this.file;
    return template !== undefined && enclosing(node, (outer) => outer === template.render) !== undefined;
  }

  isReported(use: TSESTree.Node): boolean {
    const { isReporting, strongOnly } = this.file.settings;
    if (!isReporting) return false;
    this.reported ??= new Set(
      this.findings().flatMap(({ subject, doubt }) => (strongOnly && doubt.cause.evidence === 'weak' ? [] : subject)),
    );
    return this.reported.has(use);
  }

  tooDeep(): readonly TSESTree.Node[] {
    return [
      ...new Set(
        this.analyseAll()
          .filter(({ tooDeep }) => tooDeep.size > 0)
          .flatMap(({ tooDeep }) => [...tooDeep.values()]),
      ),
    ];
  }

  /** Whether the syntax shows all that the engine works from, so that a quick look can stand in for a run. */
  private get isPlain(): boolean {
    const { types, template, macro, outline } = this.file;
    return !(types ?? template ?? macro.bindings[0]) && !outline.isDeep;
  }

  private analyseAll(): FunctionAnalysis[] {
    const { outline, graphs, settings } = this.file;
    return (this.all ??=
      settings.strongOnly && this.isPlain
        ? suspectGraphs(this.file).flatMap((graph) => this.analysisOf(graph) ?? [])
        : outline.functions.flatMap((node) => this.analysisOf(graphs.of(node)) ?? []));
  }

  private stepsAround(node: TSESTree.Node): readonly Step[] {
    for (let outer: TSESTree.Node | undefined = node; outer; outer = outer.parent) {
      if (stepKindOf(outer)) return this.stepsAt(outer);
    }
    return [];
  }

  private stepsAt(node: TSESTree.Node): readonly Step[] {
    // A function is a step of the graph around it.
    const graph = this.file.graphs.of(isFunction(node) ? node.parent : node);
    let steps = this.steps.get(graph);
    if (!steps) {
      this.steps.set(graph, (steps = new Map()));
      for (const block of graph.blocks) {
        for (const step of block.steps) steps.set(step.node, [...(steps.get(step.node) ?? []), step]);
      }
    }
    return steps.get(node) ?? [];
  }

  /** Nothing for a function in `nil.scope`, where nothing throws on nil and any expression may give `undefined`. */
  private analysisOf(graph: FlowGraph): FunctionAnalysis | undefined {
    if (this.file.macro.ruledBy(graph.node) === 'scope') return undefined;
    const missing: FlowGraph[] = [];
    for (let next: FlowGraph | undefined = graph; next && !this.functions.has(next); next = next.outer) {
      missing.push(next);
    }
    for (const next of missing.reverse()) {
      this.functions.set(next, new FunctionAnalysis(this.file, next, next.outer && this.functions.get(next.outer)));
    }
    return this.functions.get(graph);
  }
}
