import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { Fields } from '../syntax/fields';
import type { FlowGraph } from './graph';
import { GraphBuilder } from './graph-builder';

/** What the analysis takes from ESLint's one walk over a file. */
export interface Recording {
  /** Each after the one around it. */
  readonly graphs: FlowGraph[];
  readonly functions: Map<TSESTree.Node, FlowGraph>;
  readonly fields: Fields;
}

/**
 * The recording is complete when ESLint leaves the program. A listener on every node would be simpler, and would cost
 * as much as a good part of the analysis.
 */
export function record({ ast }: TSESLint.SourceCode): { recording: Recording; listeners: TSESLint.RuleListener } {
  const recording: Recording = { graphs: [], functions: new Map(), fields: new Fields() };
  let builder: GraphBuilder | undefined;

  const startSegment = (segment: TSESLint.CodePathSegment, node: TSESTree.Node): void =>
    builder?.startSegment(segment, node);
  const endSegment = (segment: TSESLint.CodePathSegment, node: TSESTree.Node): void =>
    builder?.endSegment(segment, node);
  const step = (node: TSESTree.Node | null): void => builder?.addStep(node);
  const field = (node: TSESTree.Node): void => recording.fields.note(node);
  const hasKeyword = (keyword: string): boolean => ast.tokens.some(({ value }) => value === keyword);

  const listeners: TSESLint.RuleListener = {
    BreakStatement: step,
    CatchClause: step,
    ClassDeclaration: step,
    ContinueStatement: step,
    ReturnStatement: step,
    ThrowStatement: step,
    TryStatement: step,
    VariableDeclarator: step,
    ExportDefaultDeclaration: ({ declaration }) => step(declaration.type === 'ClassDeclaration' ? null : declaration),
    ExpressionStatement: ({ expression }) => step(expression),
    ForStatement: ({ init }) => step(init),
    IfStatement: ({ test }) => step(test),
    SwitchCase: ({ test }) => step(test),
    SwitchStatement: ({ discriminant }) => step(discriminant),
    TSExportAssignment: ({ expression }) => step(expression),
    WithStatement: ({ object }) => step(object),
    ...(hasKeyword('do') && { 'DoWhileStatement > .test': step }),
    ...(hasKeyword('finally') && { 'TryStatement > BlockStatement.finalizer': () => builder?.enterFinally() }),

    AssignmentExpression: field,
    MethodDefinition: field,
    Property: field,
    PropertyDefinition: field,

    // The program's code path only ends after this, when the rules have had their turn.
    'Program:exit': () => builder?.finish(),
  };

  Object.assign(listeners, {
    onCodePathStart({ origin }: { origin: string }, node: TSESTree.Node): void {
      builder = new GraphBuilder(node, origin, builder);
      recording.graphs.push(builder.graph);
      if (origin === 'function') recording.functions.set(node, builder.graph);
    },
    onCodePathEnd(): void {
      if (builder?.outer) builder.finish();
      builder = builder?.outer;
    },
    onCodePathSegmentStart: startSegment,
    onUnreachableCodePathSegmentStart: startSegment,
    onCodePathSegmentEnd: endSegment,
    onUnreachableCodePathSegmentEnd: endSegment,
  });
  return { recording, listeners };
}
