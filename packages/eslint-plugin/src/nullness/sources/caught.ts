// `const reading = await sample().catch(() => null); reading.metres`
import type { TSESTree } from '@typescript-eslint/utils';
import { inlineFunction } from '../../ast/functions';
import { lastName } from '../../ast/names';
import { withWrappers } from '../../ast/wrappers';
import { nilExitOf } from '../callees/summaries';
import type { Cause, Doubt } from '../state/doubt';
import { callsNamed, doubtedCalls } from '../view/leads';
import type { Source } from '../view/source';
import type { View } from '../view/view';

const CAUGHT: Cause = {
  kind: 'caught failure',
  reason: 'that is what the catch handler on line {line} gives when the promise is rejected',
  evidence: 'strong',
  eitherNil: true,
};

function resolved(view: View, promise: TSESTree.Node): Doubt | undefined {
  const isCatch = promise.type === 'CallExpression' && lastName(promise.callee) === 'catch';
  const handler = isCatch ? inlineFunction(promise.arguments[0]) : undefined;
  const exit = handler && nilExitOf(view, handler);
  if (!exit || !handler) return undefined;
  // `let failure; await load().catch((error) => { failure = error; })`: a test of that variable is a guard.
  return {
    cause: { ...CAUGHT, evidence: exit.evidence, settledBy: ['*'] },
    node: handler,
    nil: exit.nil,
    inputs: assignedBy(handler),
  };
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
