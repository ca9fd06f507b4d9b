import type { TSESTree } from '@typescript-eslint/utils';
import type { Block, Edge, FlowGraph, Handler } from './graph';
import type { StepKind } from './steps';

/** An edge whose other end is yet to be made. */
export type Exit = Pick<Edge, 'from' | 'whenTrue'>;

/** The ways out of the code that a handler covers. */
interface Escapes {
  readonly returned: Exit[];
  readonly thrown: Exit[];
}

/** Adds blocks, steps and edges to a graph. */
export class Blocks {
  /** Nothing in code that cannot be reached. */
  current: Block | undefined;
  /** Whether an edge goes against the source order. */
  leadsBack = false;
  private handler: Handler | undefined;
  private escapes: Map<Handler, Escapes> | undefined;
  private stepCount = 0;

  constructor(private readonly graph: FlowGraph) {
    this.open();
  }

  /** Goes on in a new block, to which nothing leads yet. */
  open(run = 0): Block {
    const { graph } = this;
    const index = graph.blocks.length;
    this.current = { index, graph, steps: [], predecessors: [], successors: [], handles: undefined, run };
    graph.blocks.push(this.current);
    return this.current;
  }

  /** Goes on where these exits meet. */
  start(exits: readonly Exit[]): Block | undefined {
    this.current = undefined;
    if (exits.length > 0) this.connect(exits, this.open());
    return this.current;
  }

  /** The way out of the current block, if there is such a block. */
  exit(whenTrue = false): Exit[] {
    return this.current ? [{ from: this.current, whenTrue }] : [];
  }

  connect(exits: readonly Exit[], to: Block | undefined): void {
    if (!to) return;
    for (const { from, whenTrue } of exits) {
      const edge = { from, to, whenTrue, closesLoop: false };
      to.predecessors.push(edge);
      from.successors.push(edge);
      this.leadsBack ||= from.index >= to.index;
    }
  }

  step(kind: StepKind, node: TSESTree.Node): void {
    const { current: block, handler } = this;
    if (!block) return;
    const step = { index: this.stepCount++, kind, node, block, handler };
    block.steps.push(step);
    if (kind === 'return') this.graph.returns.push(step);
    // One edge makes the handler reachable. The solver gives it the stores of all the other steps that may throw.
    const canThrow = kind !== 'try' && kind !== 'catch' && kind !== 'jump';
    if (handler && canThrow && this.escapes?.get(handler)?.thrown.length === 0) this.passOn('thrown');
  }

  leave(node: TSESTree.ReturnStatement | TSESTree.ThrowStatement): void {
    const isReturn = node.type === 'ReturnStatement';
    this.step(isReturn ? 'return' : 'throw', node);
    this.passOn(isReturn ? 'returned' : 'thrown');
    this.current = undefined;
  }

  /** Leads from the current block to the handler that is next on that way out, if there is one. */
  passOn(way: keyof Escapes): void {
    let { handler } = this;
    while (way === 'returned' && handler?.kind === 'catch') handler = handler.outer;
    if (handler) this.escapes?.get(handler)?.[way].push(...this.exit());
  }

  /** The handler covers the steps from here until it is closed. */
  enter(kind: Handler['kind'], statement: TSESTree.TryStatement): Handler {
    this.handler = { kind, statement, outer: this.handler, blocks: [] };
    (this.escapes ??= new Map()).set(this.handler, { returned: [], thrown: [] });
    return this.handler;
  }

  close(handler: Handler): Escapes {
    this.handler = handler.outer;
    return this.escapes?.get(handler) ?? { returned: [], thrown: [] };
  }
}
