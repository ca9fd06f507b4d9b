import type { TSESTree } from '@typescript-eslint/utils';
import type { StepKind } from './steps';

/** The flow graph of a function, a class field's initialiser, a static block or the program. */
export interface FlowGraph {
  readonly node: TSESTree.Node;
  readonly outer: FlowGraph | undefined;
  /** In source order, the entry first. Unreachable code has no blocks. */
  readonly blocks: Block[];
  readonly returns: Step[];
  /** The blocks that reach the end without a `return`. */
  readonly ends: Block[];
}

/** Steps that run one after the other. */
export interface Block {
  readonly index: number;
  readonly graph: FlowGraph;
  readonly steps: Step[];
  readonly predecessors: Edge[];
  readonly successors: Edge[];
  /** Set where an exception enters the block. */
  handles: Handler | undefined;
  /** How many cases in a row fall through to this one. The first predecessor is the last of them. */
  readonly run: number;
}

export interface Edge {
  readonly from: Block;
  readonly to: Block;
  /** Whether the edge is taken when the condition at the end of `from` holds. */
  readonly whenTrue: boolean;
  closesLoop: boolean;
}

/** A `finally` block is run once for each way into it, so its nodes have several steps. */
export interface Step {
  /** Counts the steps of the graph. */
  readonly index: number;
  readonly kind: StepKind;
  readonly node: TSESTree.Node;
  readonly block: Block;
  /** Where an exception in this step goes. */
  readonly handler: Handler | undefined;
}

export interface Handler {
  readonly kind: 'catch' | 'finally';
  readonly statement: TSESTree.TryStatement;
  readonly outer: Handler | undefined;
  readonly blocks: Block[];
}

/** The expressions that a function returns. `null` stands for a bare `return`. */
export function resultsOf({ node, returns }: FlowGraph): (TSESTree.Node | null)[] {
  if (node.type === 'ArrowFunctionExpression' && node.expression) return [node.body];
  return returns.map((step) => (step.node as TSESTree.ReturnStatement).argument);
}
