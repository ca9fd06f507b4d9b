import type { TSESTree } from '@typescript-eslint/utils';
import { lastName } from '../../ast/names';
import { callTaking } from './callee';
import type { FileSyntax } from './file-syntax';

/** Their callbacks get each element first. */
export const VISITS = /^(?:map|flatMap|filter|forEach|find|findLast|findIndex|some|every|sort)$/;

/** The list whose elements a parameter gets in turn. */
export function listVisitedBy(parameter: TSESTree.Node): TSESTree.Node | undefined {
  const func = parameter.parent as TSESTree.FunctionLike;
  const callee = func.params?.[0] === parameter ? callTaking(func)?.callee : undefined;
  return callee?.type === 'MemberExpression' && VISITS.test(lastName(callee)) ? callee.object : undefined;
}

/** The list that a `for…of` gives this variable the elements of. */
export function listLoopedBy({ parent }: TSESTree.Node): TSESTree.Node | undefined {
  const loop = parent?.type === 'VariableDeclarator' ? parent.parent.parent : undefined;
  return loop?.type === 'ForOfStatement' ? loop.right : undefined;
}

/** `rows` for `rows[i]`, and for the `row` of a loop or a callback over it. */
export function listHolding({ origins, bindings }: FileSyntax, element: TSESTree.Node): TSESTree.Node | undefined {
  const origin = origins.of(element);
  if (origin.type === 'MemberExpression') return origin.computed ? origins.of(origin.object) : undefined;
  const name = origin.type === 'Identifier' ? bindings.of(origin).definition?.name : undefined;
  const list = name && (listVisitedBy(name) ?? listLoopedBy(name));
  return list && origins.of(list);
}
