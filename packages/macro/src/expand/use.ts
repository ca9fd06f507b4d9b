import type * as t from '@babel/types';
import { moveComments } from '../chain/comments';
import { asLink, peel } from '../chain/read';
import { detached } from '../emit/nodes';
import type { Site } from '../emit/site';
import { FORMS } from '../forms';
import type { Arguments } from '../forms/form';
import { isMember, isWrapper, unwrap } from '../usage/syntax';
import type { FoundUse } from './uses';

/** The code that replaces one call of the macro. Inside its parentheses, no outer form rules. */
export function expandUse(call: t.CallExpression, { form, place }: FoundUse, outer: Site): t.Expression {
  const site = outer.withRules(undefined).for(call);
  const expanded = site.build((inner) => FORMS[form](call.arguments as Arguments, inner, place));
  const parent = place.parent?.node as t.Node;
  const result = isReference(expanded) && seesReference(parent, call, site) ? detached(expanded) : expanded;

  const callee = peel(call.callee as t.Expression);
  const member = asLink(callee);
  const dropped = member?.kind === 'member' ? [member.node.property, peel(member.subject), callee] : [callee];
  for (const node of [...dropped, call]) moveComments(node, result);
  result.loc ??= call.loc;
  return result;
}

/** Code whose meaning can depend on where it stands: a name, a member, or an optional chain that could go on. */
function isReference(written: t.Expression): boolean {
  const node = unwrap(written);
  return node.type === 'Identifier' || node.type === 'OptionalCallExpression' || isMember(node);
}

/** Whether `parent` would call such code with a receiver, delete it, or not throw for an undeclared name. */
function seesReference(parent: t.Node, call: t.Node, site: Site): boolean {
  if (isWrapper(parent) || site.file.isUse(parent) || parent.type === 'Decorator') return true;
  if (parent.type === 'UnaryExpression') return parent.operator === 'delete' || parent.operator === 'typeof';
  const link = asLink(parent);
  return link?.subject === call && (link.kind !== 'member' || call.type === 'OptionalCallExpression');
}
