import type { TSESTree } from '@typescript-eslint/utils';
import type { FlowGraph, Step } from '../flow/graph';
import { solve, type Exits } from '../flow/solve';
import { NestedTooDeeply, type SourceFile } from '../view/source-file';
import type { Merge } from '../state/merge';
import { DEAD, type Store } from '../state/store';
import type { Value } from '../state/value';
import type { Finding, Inquiry } from '../view/view';
import { Frame } from './frame';
import { initialStore, runStep } from './statements';

export const FOR_FINDINGS: Inquiry = { about: 'findings', hops: 4 };

/** The settled result of the analysis of one function. */
export class FunctionAnalysis {
  readonly frame: Frame;
  /** By the index of the block. */
  readonly exits: readonly (Exits | undefined)[];
  readonly findings = new Map<Step, Finding[]>();
  /** The expressions at which the analysis gave up on a statement. */
  readonly tooDeep = new Map<Step, TSESTree.Node>();
  /** By the index of the step. */
  private readonly entries: (Store | undefined)[] = [];
  private readonly replays = new Map<Step, ReadonlyMap<TSESTree.Node, Value>>();

  constructor(
    file: SourceFile,
    graph: FlowGraph,
    outer: { readonly frame: Frame } | undefined,
    inquiry = FOR_FINDINGS,
  ) {
    const frame = (this.frame = new Frame(file, graph, outer?.frame, inquiry));
    this.exits = solve(graph, initialStore(frame), (step, before, thrown) => {
      this.entries[step.index] = before;
      const after = this.run(step, before, thrown);
      if (frame.findings) this.findings.set(step, frame.findings);
      else if (this.findings.size > 0) this.findings.delete(step);
      return after;
    });
  }

  /** The values of the expressions in a step. Few are ever asked for, so the step is run again to get them. */
  valuesIn(step: Step): ReadonlyMap<TSESTree.Node, Value> | undefined {
    const before = this.entries[step.index] ?? DEAD;
    if (before === DEAD) return undefined;
    if (!this.replays.has(step)) {
      this.replays.set(step, (this.frame.observed = new Map()));
      this.run(step, before, undefined);
      this.frame.observed = undefined;
    }
    return this.replays.get(step);
  }

  private run(step: Step, before: Store, thrown: Merge | undefined): Exits {
    const { frame } = this;
    const { depth } = frame.file;
    frame.store = before;
    frame.thrown = thrown;
    frame.findings = undefined;
    if (before === DEAD) return { whenTrue: DEAD, whenFalse: DEAD };
    try {
      return runStep(frame, step);
    } catch (error) {
      if (!(error instanceof NestedTooDeeply)) throw error;
      frame.file.depth = depth;
      this.tooDeep.set(step, error.node);
      const unknown = before.blank();
      thrown?.add(unknown);
      return { whenTrue: unknown, whenFalse: unknown };
    }
  }
}
