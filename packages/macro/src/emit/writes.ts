import type * as t from '@babel/types';
import { Guard } from './guard';
import { lowerChain } from './links';
import type { Lowering } from './lowering';
import { boolean } from './nodes';

/** `a.b = v`, `a.b++`: the write is the value of the guard, so it happens only if the owner is reached. */
export function lowerWrite(node: t.Expression, guard: Guard, lowering: Lowering): t.Expression {
  const target = (written: t.Node): t.MemberExpression =>
    lowerChain(lowering.site.chain(written as t.Expression), 'write', guard, lowering) as t.MemberExpression;

  if (node.type === 'UpdateExpression') return { ...node, argument: target(node.argument) };
  const { left, right } = node as t.AssignmentExpression;
  return { ...(node as t.AssignmentExpression), left: target(left), right: lowering.site.plain(right) };
}

/** `delete a.b`: as with `delete a?.b`, a break gives `true`, unless the form has a use for the break. */
export function lowerDelete(node: t.UnaryExpression, outer: Guard, lowering: Lowering): t.Expression {
  const guard = lowering.policy.atBreak ? outer : new Guard(lowering.site);
  const deletion = { ...node, argument: lowerChain(lowering.site.chain(node.argument), 'delete', guard, lowering) };
  return guard === outer ? deletion : guard.finish(deletion, boolean(true));
}
