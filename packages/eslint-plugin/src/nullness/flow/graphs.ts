import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '../../ast/functions';
import type { FlowGraph } from './graph';
import { buildGraph } from './graph-builder';

/** Whether the node has a flow graph of its own. */
export function startsGraph(node: TSESTree.Node): boolean {
  const { type, parent } = node;
  if (type === 'Program' || type === 'StaticBlock' || isFunction(node)) return true;
  return parent?.type === 'PropertyDefinition' && parent.value === node;
}

/** The flow graphs of a file. Each is built when it is first needed. */
export class Graphs {
  private readonly built = new Map<TSESTree.Node, FlowGraph>();

  /** The graph of the node, or else the innermost one around it. */
  of(node: TSESTree.Node): FlowGraph {
    const missing: TSESTree.Node[] = [];
    let graph: FlowGraph | undefined;
    for (let next: TSESTree.Node | undefined = node; next && !graph; next = next.parent) {
      if (!startsGraph(next)) continue;
      graph = this.built.get(next);
      if (!graph) missing.push(next);
    }
    for (const next of missing.reverse()) this.built.set(next, (graph = buildGraph(next, graph)));
    return graph ?? buildGraph(node, undefined);
  }
}
