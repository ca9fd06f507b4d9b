// `const [invoice, lines] = await Promise.all([Invoice.findById(id), loadLines(id)]); invoice.total`
import type { TSESTree } from '@typescript-eslint/utils';
import { dottedName } from '../../ast/names';
import { unwrap } from '../../ast/wrappers';
import type { Doubt } from '../state/doubt';
import { callsNamed } from '../view/leads';
import type { Source } from '../view/source';
import type { View } from '../view/view';

export default {
  rank: 3,
  leads: (view) =>
    callsNamed(view.file, 'all').filter(
      (call) =>
        call.parent.parent?.type === 'VariableDeclarator' &&
        promisesOf(call).some((promise) => doubtOf(view, promise)?.cause.evidence === 'strong'),
    ),
  member(view, { object, name, access }) {
    if (access || object.type !== 'AwaitExpression' || view.inquiry.about !== 'findings') return undefined;
    return doubtOf(view, promisesOf(unwrap(object.argument))[Number(name)]);
  },
} satisfies Source;

/** None if a spread hides their places. */
function promisesOf(call: TSESTree.Node): readonly (TSESTree.Node | null)[] {
  const list =
    call.type === 'CallExpression' && dottedName(call.callee) === 'Promise.all' ? call.arguments[0] : undefined;
  return list?.type === 'ArrayExpression' && list.elements.every((one) => one?.type !== 'SpreadElement')
    ? list.elements
    : [];
}

function doubtOf(view: View, promise: TSESTree.Node | null | undefined): Doubt | undefined {
  if (promise?.type !== 'CallExpression') return undefined;
  const doubt = view.file.sources.resolved(view, promise);
  return doubt && { ...doubt, inputs: doubt.inputs ?? promise.arguments };
}
