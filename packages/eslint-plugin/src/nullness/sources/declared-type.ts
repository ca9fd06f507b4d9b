// A type that allows nil, in a project where TypeScript does not check for that.
import type { TSESTree } from '@typescript-eslint/utils';
import type { Cause, Doubt } from '../state/doubt';
import type { Source } from '../view/source';
import type { View } from '../view/view';

const DECLARED_NIL: Cause = {
  kind: 'declared type',
  reason: 'its declared type allows that',
  evidence: 'strong',
  eitherNil: true,
};

function doubtOf(
  { file }: View,
  node: TSESTree.Identifier | TSESTree.MemberExpression | TSESTree.CallExpression,
): Doubt | undefined {
  const nil = file.types?.uncheckedNil(node);
  return nil ? { cause: DECLARED_NIL, node, nil } : undefined;
}

export default {
  rank: 1,
  declared: doubtOf,
  member: (view, { access }) => access && doubtOf(view, access),
  result: (view, { node }) => doubtOf(view, node),
} satisfies Source;
