// `if (typeof message !== 'undefined') message.id`: a guard that stops undefined, and lets null through.
import type { TSESTree } from '@typescript-eslint/utils';
import { callTaking } from '../syntax/callee';
import type { Cause } from '../state/doubt';
import { NIL, NULL } from '../state/kinds';
import { latestOf } from '../state/trail';
import type { Source } from '../view/source';
import { mentionsIn } from '../correlation/mentions';

const HALF_GUARD: Cause = {
  kind: 'half a guard',
  reason: 'the test on line {line} stops undefined only',
  evidence: 'weak',
  inferred: true,
};

export default {
  rank: 7,
  used(view, { node, value, path }) {
    if ((value.kinds & NIL) !== NULL || view.file.isTyped || !path || node.type !== 'Identifier') return undefined;
    const { definition } = path.binding;
    if (definition?.type !== 'Parameter' || callTaking(definition.node)) return undefined;
    const isTest = (test: TSESTree.Node): boolean =>
      test.type === 'BinaryExpression' && mentionsIn(view, test).written.includes(path.signature);
    const test = latestOf(view.store.trail).find((trail) => isTest(trail.node));
    return test && { cause: HALF_GUARD, node: test.node, nil: NULL };
  },
} satisfies Source;
