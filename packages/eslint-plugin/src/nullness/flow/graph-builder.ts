import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '../../ast/functions';
import type { Block, FlowGraph, Handler } from './graph';
import { markLoops } from './loops';
import { startsInLoopHead, stepKindOf, targetWhenTrue } from './steps';

type Segment = TSESLint.CodePathSegment;

/** Builds the flow graph of one code path from ESLint's events. */
export class GraphBuilder {
  readonly graph: FlowGraph;
  private readonly current: Segment[] = [];
  private readonly blocks = new Map<Segment, Block>();
  private readonly heads: { segment: Segment; block: Block; node: TSESTree.Node }[] = [];
  private stepCount = 0;
  private handler: Handler | undefined;
  /** The last step that is an expression, or holds only expressions. */
  private lastStep: TSESTree.Node | undefined;
  /** A part of a loop's head at which segments have started. It becomes a step once they all have. */
  private loopPart: TSESTree.Node | undefined;

  constructor(
    node: TSESTree.Node,
    private readonly origin: string,
    readonly outer: GraphBuilder | undefined,
  ) {
    this.graph = { node, outer: outer?.graph, blocks: [], returns: [], ends: [] };
  }

  startSegment(segment: Segment, node: TSESTree.Node): void {
    this.current.push(segment);
    if (!segment.reachable) return;
    const [previous] = segment.prevSegments;
    const continued = previous && this.isInsideLastStep(node) && this.blocks.get(previous);
    this.blocks.set(segment, continued || this.addBlock(segment, node));
    if (continued) return;
    if (this.graph.blocks.length === 1) this.addEntrySteps();
    else if (startsInLoopHead(node)) this.loopPart = node;
  }

  endSegment(segment: Segment, node: TSESTree.Node): void {
    const { loopPart } = this;
    this.loopPart = undefined;
    if (loopPart) this.addStep(loopPart);
    const at = this.current.indexOf(segment);
    if (at >= 0) this.current.splice(at, 1);
    const block = node === this.graph.node && this.blocks.get(segment);
    if (block) this.graph.ends.push(block);
  }

  /** Adds a step to each block that is being run, if the node is one. */
  addStep(node: TSESTree.Node | null): void {
    const kind = node && stepKindOf(node);
    if (!node || !kind) return;
    if (node.type === 'TryStatement') this.enterTry(node);
    if (node.type === 'CatchClause') this.enterHandler(this.current);
    this.lastStep = kind === 'try' || kind === 'catch' || kind === 'jump' ? undefined : node;
    for (const segment of this.current) {
      const block = this.blocks.get(segment);
      if (!block) continue;
      const step = { index: this.stepCount++, kind, node, block, handler: this.handler };
      block.steps.push(step);
      if (kind === 'return') this.graph.returns.push(step);
    }
  }

  /** ESLint doubles the segments here. The second half runs on the way out by `throw` or `return`. */
  enterFinally(): void {
    this.enterHandler(this.current.slice(this.current.length / 2));
  }

  /** Connects the blocks. The edges that close loops are only known at the end. */
  finish(): void {
    let leadsBack = false;
    for (const { segment, block, node } of this.heads) {
      for (const previous of segment.prevSegments) {
        const from = this.blocks.get(previous);
        if (!from) continue;
        const last = from.steps.at(-1);
        const edge = {
          from,
          to: block,
          whenTrue: last !== undefined && targetWhenTrue(last.node) === node,
          closesLoop: false,
        };
        block.predecessors.push(edge);
        from.successors.push(edge);
        leadsBack ||= from.index >= block.index;
      }
    }
    if (leadsBack) markLoops(this.graph.blocks);
  }

  private addEntrySteps(): void {
    const { node } = this.graph;
    if (this.origin === 'class-field-initializer') this.addStep(node);
    else if (isFunction(node)) for (const part of [...node.params, node.body]) this.addStep(part);
  }

  private addBlock(segment: Segment, node: TSESTree.Node): Block {
    const { graph } = this;
    const block = {
      index: graph.blocks.length,
      graph,
      steps: [],
      predecessors: [],
      successors: [],
      handles: undefined,
    };
    graph.blocks.push(block);
    this.heads.push({ segment, block, node });
    return block;
  }

  private isInsideLastStep({ range }: TSESTree.Node): boolean {
    const step = this.lastStep?.range;
    return step !== undefined && step[0] <= range[0] && range[1] <= step[1];
  }

  private enterTry(statement: TSESTree.TryStatement): void {
    if (statement.finalizer) this.handler = { kind: 'finally', statement, outer: this.handler, blocks: [] };
    if (statement.handler) this.handler = { kind: 'catch', statement, outer: this.handler, blocks: [] };
  }

  private enterHandler(segments: readonly Segment[]): void {
    const { handler } = this;
    this.handler = handler?.outer;
    for (const segment of segments) {
      const block = this.blocks.get(segment);
      if (!block) continue;
      block.handles = handler;
      handler?.blocks.push(block);
    }
  }
}
