// A summary can cost the parsing of a file, so it is only asked for where nil in the result could come to a report.
import type { TSESTree } from '@typescript-eslint/utils';
import { oneOf } from '../../ast/node-types';
import { withWrappers } from '../../ast/wrappers';
import { isHandedOver, isUsedOrKept } from '../syntax/used-or-kept';
import type { View } from '../view/view';

const isTest = oneOf('IfStatement', 'UnaryExpression', 'WhileStatement');

/** @param call A call, or the `await` before one. */
export function mayMatter(view: View, call: TSESTree.Node): boolean {
  const { about } = view.inquiry;
  if (about === 'needs' || about === 'kinds') return false;
  const value = handedOn(call);
  const { parent } = value;
  const name =
    parent?.type === 'VariableDeclarator'
      ? parent.id
      : parent?.type === 'AssignmentExpression'
        ? parent.left
        : undefined;
  if (name?.type !== 'Identifier') return reaches(view, value);
  const references = view.file.bindings.of(name).variable?.references ?? [];
  const reads = references.filter((reference) => reference.isRead()).map(({ identifier }) => identifier);
  // `const user = find(id); if (!user) …`: the test says as much as the summary would.
  if (about === 'findings' && references.length === reads.length + 1 && isTest(reads[0]?.parent)) return false;
  return reads.some((read) => reaches(view, handedOn(read)));
}

function reaches({ inquiry, graph }: View, value: TSESTree.Node): boolean {
  const { parent } = value;
  if (inquiry.about === 'outcome') return parent?.type === 'ReturnStatement' || parent === graph.node;
  if (parent && 'optional' in parent && parent.optional && !isHandedOver(value)) return false;
  return isUsedOrKept(value) || isHandedOver(value);
}

/** The outermost expression that may have the same value: `a || value`, `a ? value : b`. */
function handedOn(node: TSESTree.Node): TSESTree.Node {
  let value = withWrappers(node);
  for (let { parent } = value; ; { parent } = value) {
    const isBranch = parent?.type === 'ConditionalExpression' && parent.test !== value;
    if (!parent || !(isBranch || (parent.type === 'LogicalExpression' && parent.right === value))) return value;
    value = withWrappers(parent);
  }
}
