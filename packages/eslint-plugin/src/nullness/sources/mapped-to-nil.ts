// `crates.map((crate) => (crate.empty ? null : crate.fruit)).filter((fruit) => fruit.ripe)`
import type { TSESTree } from '@typescript-eslint/utils';
import { inlineFunction } from '../../ast/functions';
import { lastName } from '../../ast/names';
import { encloses } from '../../ast/node-types';
import { nilExitOf } from '../callees/summaries';
import type { Cause, Doubt } from '../state/doubt';
import { listLoopedBy, listVisitedBy } from '../syntax/elements';
import { isRelied } from '../syntax/unguarded';
import { handedOn } from '../syntax/used-or-kept';
import { callsNamed } from '../view/leads';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';
import type { View } from '../view/view';

const MAPPED: Cause = {
  kind: 'mapped to nil',
  reason: 'it is an element of a list that map makes, and the callback on line {line} can return that',
  evidence: 'strong',
  eitherNil: true,
};

export default {
  leads(view) {
    const lists = callsNamed(view.file, 'map').filter((call) => isRelied(call, false) || isAwaitedAll(call));
    return lists.flatMap((call) => {
      if (elementOfMap(view, call)?.cause.evidence !== 'strong') return [];
      const { node } = view.file.graphs.of(call);
      const isLocal = handedOn(call, true).parent?.type !== 'AssignmentExpression';
      return view.file.outline.functions.filter((func) => !isLocal || encloses(node, func));
    });
  },
  parameter: (view, parameter) => elementOf(view, listVisitedBy(parameter)),
  declared: (view, name) => elementOf(view, listLoopedBy(name)),
} satisfies Source;

function elementOf(view: View, written: TSESTree.Node | undefined): Doubt | undefined {
  if (!written) return undefined;
  const { file } = view;
  const list = madeAs(file, written);
  if (list.type !== 'CallExpression' || lastName(list.callee) !== 'map') return undefined;
  const isOfPromises = inlineFunction(list.arguments[0])?.async && list === file.origins.of(written);
  return isOfPromises ? undefined : elementOfMap(view, list);
}

function elementOfMap(view: View, call: TSESTree.CallExpression): Doubt | undefined {
  const callback = inlineFunction(call.arguments[0]);
  if (!callback) return undefined;
  const exit = nilExitOf(view, callback);
  // A lookup in the callback mostly has its keys from the table. Nil that it passes on may not have been in the list.
  const evidence = exit?.parameter !== undefined ? 'weak' : exit?.evidence === 'strong' && 'strong';
  return exit && evidence ? { cause: { ...MAPPED, evidence }, node: callback, nil: exit.nil } : undefined;
}

function isAwaitedAll({ parent }: TSESTree.CallExpression): boolean {
  return parent.type === 'CallExpression' && lastName(parent.callee) === 'all' && isRelied(parent, false);
}

/** The list itself, or the one in `await Promise.all(list)`. */
function madeAs({ origins }: SourceFile, written: TSESTree.Node): TSESTree.Node {
  const list = origins.of(written);
  const all = list.type === 'AwaitExpression' ? list.argument : undefined;
  return all?.type === 'CallExpression' && lastName(all.callee) === 'all' && all.arguments[0]
    ? origins.of(all.arguments[0])
    : list;
}
