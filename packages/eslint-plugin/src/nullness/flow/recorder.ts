import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { Fields } from '../syntax/fields';
import type { FlowGraph } from './graph';
import { GraphBuilder } from './graph-builder';
import { stepKindOf } from './steps';

/** What the analysis takes from ESLint's one walk over a file. */
export interface Recording {
  /** Each after the one around it. */
  readonly graphs: FlowGraph[];
  readonly functions: Map<TSESTree.Node, FlowGraph>;
  readonly fields: Fields;
}

/** The recording is complete when ESLint leaves the program. */
export function record(): { recording: Recording; listeners: TSESLint.RuleListener } {
  const recording: Recording = { graphs: [], functions: new Map(), fields: new Fields() };
  let builder: GraphBuilder | undefined;

  const startSegment = (segment: TSESLint.CodePathSegment, node: TSESTree.Node): void =>
    builder?.startSegment(segment, node);
  const endSegment = (segment: TSESLint.CodePathSegment, node: TSESTree.Node): void =>
    builder?.endSegment(segment, node);

  const listeners = {
    onCodePathStart({ origin }: { origin: string }, node: TSESTree.Node): void {
      builder = new GraphBuilder(node, origin === 'function', builder);
      if (builder.isFunction) recording.functions.set(node, builder.graph);
      recording.graphs.push(builder.graph);
    },
    onCodePathEnd(): void {
      if (builder?.outer) builder.finish();
      builder = builder?.outer;
    },
    // The program's code path only ends after this, when the rules have had their turn.
    'Program:exit': (): void => builder?.finish(),
    onCodePathSegmentStart: startSegment,
    onUnreachableCodePathSegmentStart: startSegment,
    onCodePathSegmentEnd: endSegment,
    onUnreachableCodePathSegmentEnd: endSegment,

    '*'(node: TSESTree.Node): void {
      recording.fields.note(node);
      if (node.parent?.type === 'TryStatement' && node.parent.finalizer === node) builder?.enterFinally();
      const kind = stepKindOf(node);
      if (!kind) return;
      // A function's own code path has started by the time ESLint enters its node.
      const owner = builder?.isFunction && builder.graph.node === node ? builder.outer : builder;
      owner?.addStep(kind, node);
    },
  };
  return { recording, listeners: listeners as unknown as TSESLint.RuleListener };
}
