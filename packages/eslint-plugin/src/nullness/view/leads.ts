// What sources share to give their leads: the places where they may have strong evidence.
import type { TSESTree } from '@typescript-eslint/utils';
import { lastName } from '../../ast/names';
import type { Doubt } from '../state/doubt';
import { NIL, type Kinds } from '../state/kinds';
import { groupBy } from '../syntax/group-by';
import { memoizedInFile } from '../syntax/memo';
import { isRelied } from '../syntax/unguarded';
import { usesOfValues } from '../syntax/value-uses';
import type { SourceFile } from './source-file';
import type { View } from './view';

type Node = TSESTree.Node;

const NO_LEADS: readonly Node[] = [];

/** For evidence that may turn up in any function of the file, if at all. */
export function everywhereIf(isPossible: unknown, { outline }: SourceFile): readonly Node[] {
  return isPossible ? outline.functions : NO_LEADS;
}

/** The calls whose result is under strong doubt, and may be used with no guard. */
export function doubtedCalls(
  file: SourceFile,
  calls: readonly TSESTree.CallExpression[],
  doubtOf: (call: TSESTree.CallExpression) => Doubt | undefined,
): readonly Node[] {
  if (calls.length === 0) return NO_LEADS;
  const doubts = new Map<Node, Kinds>();
  for (const call of calls) {
    const doubt = isRelied(call, true) ? doubtOf(call) : undefined;
    if (doubt?.cause.evidence === 'strong') doubts.set(call, doubt.cause.eitherNil ? 0 : doubt.nil);
  }
  return doubts.size > 0 ? usesOfValues(file, [...doubts.keys()], (call) => doubts.get(call) ?? NIL) : NO_LEADS;
}

/** The calls whose callee ends in one of these words. */
export function callsNamed(file: SourceFile, ...methods: readonly string[]): readonly TSESTree.CallExpression[] {
  const byName = callsByName(file);
  let calls: readonly TSESTree.CallExpression[] = [];
  for (const method of methods) if (byName.has(method)) calls = calls.concat(byName.get(method) ?? []);
  return calls;
}

const callsByName = memoizedInFile(({ outline }: SourceFile) =>
  groupBy(outline.calls, ({ callee }) => lastName(callee)),
);

/** Each `x.field` and `{ field } = x` for which `isDoubted` holds, given `x`. */
export function readsOf(
  { file }: View,
  field: string,
  isDoubted: (object: Node, read: Node) => unknown,
): readonly Node[] {
  if (!file.sourceCode.text.includes(field)) return NO_LEADS;
  return file.outline.names.filter((name) => {
    if (name.name !== field) return false;
    const { parent } = name;
    if (parent.type === 'MemberExpression') return parent.property === name && isDoubted(parent.object, parent);
    if (parent.type !== 'Property' || parent.parent.type !== 'ObjectPattern') return false;
    const holder = parent.parent.parent;
    const given =
      holder.type === 'VariableDeclarator' ? holder.init : holder.type === 'AssignmentExpression' && holder.right;
    return isDoubted(given || parent.parent, parent.value);
  });
}
