import { Merge, merge } from '../state/merge';
import { DEAD, type Store } from '../state/store';
import type { Block, FlowGraph, Handler, Step } from './graph';

/** The stores after a step. They differ only after a condition. */
export interface Exits {
  readonly whenTrue: Store;
  readonly whenFalse: Store;
}

/** @param thrown Takes the stores with which the step may throw, if anything in the function handles that. */
export type Transfer = (step: Step, before: Store, thrown: Merge | undefined) => Exits;

/**
 * Runs the steps of a graph until the stores settle, and gives the stores at the end of each block. It always goes on
 * with the earliest block that has news, so a loop settles before the code after it is run.
 */
export function solve({ blocks }: FlowGraph, initial: Store, transfer: Transfer): readonly (Exits | undefined)[] {
  const entries: (Store | undefined)[] = blocks.map(() => undefined);
  const exits: (Exits | undefined)[] = blocks.map(() => undefined);
  const pending = blocks.map(({ index }) => index === 0);
  const exceptions = new Map<Handler, Merge>();
  let next = 0;

  function schedule({ index }: Block): void {
    pending[index] = true;
    next = Math.min(next, index);
  }

  function thrownTo(handler: Handler): Merge {
    const thrown = exceptions.get(handler) ?? new Merge();
    exceptions.set(handler, thrown);
    handler.blocks.forEach(schedule);
    return thrown;
  }

  function entryOf({ index, predecessors, handles }: Block): Store {
    const paths = new Merge().add(index === 0 ? initial : DEAD);
    for (const { from, whenTrue } of predecessors) {
      const store = exits[from.index]?.[whenTrue ? 'whenTrue' : 'whenFalse'] ?? DEAD;
      // ESLint's edges into a `catch` leave from two places in the `try` only, and not where the exception is thrown.
      paths.add(handles?.kind === 'catch' ? store.presumedDead() : store);
    }
    return paths.add((handles && exceptions.get(handles)?.result()) ?? DEAD).result();
  }

  function run(block: Block): void {
    let store = entryOf(block);
    const before = entries[block.index];
    if (before && block.predecessors.some(({ from }) => from.index >= block.index)) {
      store = merge(before, store).withTrail(store.trail);
      if (store.equals(before)) return;
    }
    entries[block.index] = store;

    let after: Exits = { whenTrue: store, whenFalse: store };
    for (const step of block.steps) after = transfer(step, after.whenTrue, step.handler && thrownTo(step.handler));
    exits[block.index] = after;
    block.successors.forEach(schedule);
  }

  for (let block = blocks[next++]; block; block = blocks[next++]) {
    if (!pending[block.index]) continue;
    pending[block.index] = false;
    run(block);
  }
  return exits;
}
