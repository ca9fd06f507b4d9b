import type { TSESTree } from '@typescript-eslint/utils';
import { staticName } from '../../ast/static-name';
import { doubtOfMember } from '../evidence/members';
import { NUMBER } from '../state/kinds';
import { created, doubted } from '../state/value';
import type { Frame, Operand } from './frame';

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
