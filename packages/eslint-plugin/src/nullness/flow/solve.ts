import { carryOver, Merge, merge, mergeInRun } from '../state/merge';
import { DEAD, type Store } from '../state/store';
import type { Block, Edge, FlowGraph, Handler, Step } from './graph';

/** The stores after a step. They differ only after a condition. */
export interface Exits {
  readonly whenTrue: Store;
  readonly whenFalse: Store;
}

/** @param thrown Takes the stores with which the step may throw, if anything in the function handles that. */
export type Transfer = (step: Step, before: Store, thrown: Merge | undefined) => Exits;

/** After this many merges in a row, each costs only as much as it changes. */
const RUN_LIMIT = 32;

/** The stores at the head of a loop: the one from outside, and the one that takes in the rounds so far. */
interface Loop {
  readonly entered: Store;
  settled: Store;
}

/** Runs the steps of a graph until the stores settle. Gives the stores at the end of each block, by its index. */
export function solve(graph: FlowGraph, initial: Store, transfer: Transfer): readonly (Exits | undefined)[] {
  return new Solver(initial, transfer).solve(graph.blocks);
}

/** It always goes on with the earliest block that has news, so a loop settles before the code after it is run. */
class Solver {
  private readonly exits: (Exits | undefined)[] = [];
  /** By the block's index: where the news comes from. */
  private readonly pending: ('before' | 'loop' | undefined)[] = ['before'];
  private loops: Map<Block, Loop> | undefined;
  private exceptions: Map<Handler, Merge> | undefined;
  private next = 0;

  constructor(
    private readonly initial: Store,
    private readonly transfer: Transfer,
  ) {}

  solve(blocks: readonly Block[]): readonly (Exits | undefined)[] {
    for (let block = blocks[this.next++]; block; block = blocks[this.next++]) {
      const news = this.pending[block.index];
      if (!news) continue;
      this.pending[block.index] = undefined;
      const store = news === 'loop' ? this.goRound(block) : this.enter(block);
      if (store) this.run(block, store);
    }
    return this.exits;
  }

  private run(block: Block, store: Store): void {
    let after: Exits = { whenTrue: store, whenFalse: store };
    for (const step of block.steps) after = this.transfer(step, after.whenTrue, this.thrownFrom(step));
    this.exits[block.index] = after;
    for (const { to, closesLoop } of block.successors) this.schedule(to, closesLoop ? 'loop' : 'before');
  }

  private schedule({ index }: Block, news: 'before' | 'loop'): void {
    if (this.pending[index] !== 'before') this.pending[index] = news;
    this.next = Math.min(this.next, index);
  }

  private enter(block: Block): Store {
    const entered = block.index === 0 ? this.initial : this.join(block, false);
    if (!block.predecessors.some(({ closesLoop }) => closesLoop)) return entered;

    // An outer loop has gone round. The stores of its last round share nothing with the new ones, and merging with
    // them would cost as much as they hold. So only what this loop itself changed is taken over.
    const earlier = this.loops?.get(block);
    const settled = earlier ? carryOver(entered, earlier.entered, earlier.settled) : entered;
    for (const { from, closesLoop } of earlier ? block.predecessors : []) if (closesLoop) this.discard(from);
    (this.loops ??= new Map()).set(block, { entered, settled });
    return settled;
  }

  /** Forgets the end of a loop. Where that is the update of a `for`, the ends of its body go as well. */
  private discard(end: Block): void {
    this.exits[end.index] = undefined;
    for (const { from } of end.predecessors) if (from.index > end.index) this.exits[from.index] = undefined;
  }

  /** Nothing once the loop has settled. */
  private goRound(head: Block): Store | undefined {
    const loop = this.loops?.get(head);
    if (!loop) return undefined;
    const store = merge(loop.settled, this.join(head, true)).withTrail(loop.entered.trail);
    return store.equals(loop.settled) ? undefined : (loop.settled = store);
  }

  private join({ predecessors, handles, run }: Block, closingLoop: boolean): Store {
    const [only] = predecessors;
    if (only && predecessors.length === 1 && !handles) return this.storeOn(only);
    if (only && run > RUN_LIMIT) return predecessors.map((edge) => this.storeOn(edge)).reduce(mergeInRun);
    const paths = new Merge();
    for (const edge of predecessors) {
      // The edges into a `catch` leave from the ends of a few blocks, and not from where the exception is thrown.
      if (edge.closesLoop === closingLoop)
        paths.add(handles?.kind === 'catch' ? this.storeOn(edge).presumedDead() : this.storeOn(edge));
    }
    return paths.add((handles && this.exceptions?.get(handles)?.result()) ?? DEAD).result();
  }

  private storeOn({ from, whenTrue }: Edge): Store {
    const after = this.exits[from.index];
    return (whenTrue ? after?.whenTrue : after?.whenFalse) ?? DEAD;
  }

  private thrownFrom({ kind, node, handler }: Step): Merge | undefined {
    if (!handler) return undefined;
    this.exceptions ??= new Map();
    // All of the statement is about to be run again.
    if (kind === 'try')
      for (let own: Handler | undefined = handler; own?.statement === node; own = own.outer)
        this.exceptions.delete(own);
    const thrown = this.exceptions.get(handler) ?? new Merge();
    this.exceptions.set(handler, thrown);
    for (const block of handler.blocks) this.schedule(block, 'before');
    return thrown;
  }
}
