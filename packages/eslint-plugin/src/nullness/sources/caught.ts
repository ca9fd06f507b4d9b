// `const reading = await sample().catch(() => null); reading.metres`
import type { TSESTree } from '@typescript-eslint/utils';
import { inlineFunction, type FunctionNode } from '../../ast/functions';
import { importedAs, lodashFunction } from '../../ast/imported';
import { rootOfMembers } from '../../ast/links';
import { dottedName, lastName } from '../../ast/names';
import { contains } from '../../ast/walk';
import { withWrappers } from '../../ast/wrappers';
import { nilExitOf } from '../callees/summaries';
import { resultsOf } from '../flow/graph';
import { EXITS } from '../models/calls';
import { GIVING_NOTHING } from '../models/results';
import type { Cause, Doubt } from '../state/doubt';
import { UNDEFINED } from '../state/kinds';
import type { NilExit } from '../summaries/summary';
import { calleeName } from '../syntax/callee';
import { isStateSetter } from '../syntax/react';
import { callsNamed, doubtedCalls } from '../view/leads';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';
import type { View } from '../view/view';

const CAUGHT: Cause = {
  kind: 'caught failure',
  reason: 'that is what the catch handler on line {line} gives when the promise is rejected',
  evidence: 'strong',
  eitherNil: true,
  settledBy: ['*'],
};

function resolved(view: View, promise: TSESTree.Node): Doubt | undefined {
  const { file } = view;
  const node = promise.type === 'CallExpression' && lastName(promise.callee) === 'catch' && promise.arguments[0];
  if (!node) return undefined;
  if (givesNothing(file, node)) return { cause: CAUGHT, node, nil: UNDEFINED };
  const handler = inlineFunction(node.type === 'Identifier' ? file.origins.of(node) : node);
  const exit = handler && (nilExitOf(view, handler) ?? voidExitOf(file, handler));
  if (!exit || !handler) return undefined;
  // `let failure; await load().catch((error) => { failure = error; })`: a test of that variable is a guard.
  return { cause: { ...CAUGHT, evidence: exit.evidence }, node, nil: exit.nil, inputs: assignedBy(handler) };
}

/** `(error) => console.error(error)` */
function voidExitOf(file: SourceFile, handler: FunctionNode): Pick<NilExit, 'nil' | 'evidence'> | undefined {
  const isVoid = (result: TSESTree.Node | null | undefined): boolean =>
    result?.type === 'CallExpression' && givesNothing(file, result.callee);
  const isExit = (node: TSESTree.Node): boolean => node.type === 'CallExpression' && EXITS.test(calleeName(node));
  const isNil = resultsOf(file.graphs.of(handler)).some(isVoid) && !contains([handler.body], file.sourceCode, isExit);
  return isNil ? { nil: UNDEFINED, evidence: 'strong' } : undefined;
}

/** A logger of a library is none of these, since some give themselves back. */
function givesNothing({ bindings, sourceCode }: SourceFile, func: TSESTree.Node): boolean {
  const name = dottedName(func) ?? '';
  if (GIVING_NOTHING.test(name)) return bindings.isGlobal(rootOfMembers(func));
  if (name === '_.noop') return true;
  if (func.type !== 'Identifier') return false;
  return isStateSetter(bindings.of(func)) || lodashFunction(importedAs(func, sourceCode)) === 'noop';
}

function assignedBy({ body }: TSESTree.FunctionLike): TSESTree.Node[] | undefined {
  const statements = body?.type === 'BlockStatement' ? body.body : [];
  const targets = statements.flatMap((statement) =>
    statement.type === 'ExpressionStatement' && statement.expression.type === 'AssignmentExpression'
      ? statement.expression.left
      : [],
  );
  return targets.length > 0 ? targets : undefined;
}

export default {
  leads(view) {
    const awaited = callsNamed(view.file, 'catch').filter(
      (call) => withWrappers(call).parent?.type === 'AwaitExpression',
    );
    return doubtedCalls(view.file, awaited, (call) => resolved(view, call));
  },
  methods: ['catch'],
  resolved,
  result(view, { node }) {
    const { parent } = withWrappers(node);
    return parent?.type === 'AwaitExpression' && parent.parent.type !== 'ExpressionStatement'
      ? resolved(view, node)
      : undefined;
  },
} satisfies Source;
