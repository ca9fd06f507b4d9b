// A summary can cost the parsing of a file, so it is only asked for where nil in the result could come to a report.
import type { TSESTree } from '@typescript-eslint/utils';
import { dottedName } from '../../ast/names';
import { oneOf } from '../../ast/node-types';
import { handedOn, isHandedOver, isUsedOrKept } from '../syntax/used-or-kept';
import type { View } from '../view/view';
import { mayBeKnown } from './targets';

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

function reaches({ file, inquiry, graph }: View, value: TSESTree.Node): boolean {
  const { parent } = value;
  if (inquiry.about === 'outcome') return parent?.type === 'ReturnStatement' || parent === graph.node;
  if (parent && 'optional' in parent && parent.optional && !isHandedOver(value)) return false;
  if (!isHandedOver(value)) return isUsedOrKept(value);
  if (!file.settings.strongOnly || parent?.type !== 'CallExpression') return true;
  // What a method of some variable does with an argument is only ever a guess.
  return mayBeKnown(file, parent.callee) || /^[A-Z]/.test(dottedName(parent.callee) ?? '');
}
