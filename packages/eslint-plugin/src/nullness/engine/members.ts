import type { TSESTree } from '@typescript-eslint/utils';
import { lastName } from '../../ast/names';
import { staticName } from '../../ast/static-name';
import type { Doubt } from '../state/doubt';
import { NUMBER } from '../state/kinds';
import { created, doubted } from '../state/value';
import { isHandedOver, isUsedOrKept } from '../syntax/used-or-kept';
import type { Operand, View } from '../view/view';
import type { Frame } from './frame';

/** The member of an object that has been evaluated, and whose key has been too. */
export function readMember(frame: Frame, node: TSESTree.MemberExpression, object: Operand): Operand {
  const path = frame.stillHolds(object) ? frame.paths.member(object.path, node) : undefined;
  const value =
    object.value.shape && staticName(node) === 'length'
      ? created(node, NUMBER)
      : ((path && frame.read(path)) ?? doubted(doubtOfMember(frame, node)));
  const member = frame.operand(node, value, path);
  member.object = object;
  return member;
}

function doubtOfMember(view: View, node: TSESTree.MemberExpression): Doubt | undefined {
  if (!isUsedOrKept(node) && !isHandedOver(node)) return undefined;
  const { object } = node;
  const name = node.computed ? staticName(node) : lastName(node);
  const isMethod =
    node.parent.type === 'CallExpression' && node.parent.callee === node && object.type !== 'ThisExpression';
  return view.file.sources.member(view, { node, object, name, access: node, field: isMethod ? undefined : name });
}

/** For a part of a pattern: the member or the element that it takes from the object. */
export function doubtOfPart(view: View, node: TSESTree.Node, object: TSESTree.Node, name?: string): Doubt | undefined {
  return view.file.sources.member(view, { node, object, name, access: undefined, field: name });
}
