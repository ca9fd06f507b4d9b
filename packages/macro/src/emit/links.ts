import type * as t from '@babel/types';
import { asLink, takesReceiver, type Chain, type Link, type MemberLink } from '../chain/read';
import { callsHotModule } from '../chain/whole-roots';
import { callsHook } from '../react/hooks';
import { unwrap } from '../usage/syntax';
import type { Guard } from './guard';
import { CALL, TAG_ARGUMENTS } from './helpers';
import type { Lowering, Policy } from './lowering';
import { call, id, inherit, locate, member, thisExpression } from './nodes';
import type { Site } from './site';

/** What happens to the last link. For `write` and `delete` the result is a reference. */
export type Access = 'read' | 'write' | 'delete';

/**
 * Adds a test to `guard` before each link, and gives the last link. One temporary carries the value from link to link,
 * and a second keeps a method's receiver.
 */
export function lowerChain({ root, links }: Chain, access: Access, guard: Guard, lowering: Lowering): t.Expression {
  const { site, policy, isNative } = lowering;
  const { temporaries } = site;
  const { bindings, originOf } = site.file;
  let value = lowerRoot(root, guard, lowering);
  let receiver: t.Expression | undefined;

  function readMember(link: MemberLink, isMethod: boolean, read: Policy['readMember']): t.Expression {
    const mayBreak = lowering.mayBreakAt(link.subject);
    let owner = value;
    if (owner.type === 'ThisExpression' && lowering.isPlain) {
      site.file.onGuard?.(link.subject, 'value');
      owner = guard.testThis(owner);
    } else if (owner.type !== 'Super' && (mayBreak || isMethod || read)) {
      // The first temporary is left for the method, so that all calls look alike and compress well.
      if (isMethod) temporaries.take();
      const temporary = temporaries.take();
      owner = mayBreak ? lowering.test(link.subject, value, guard, temporary) : guard.hold(value, temporary);
    }
    receiver = isMethod ? receiverOf(owner) : undefined;
    return read ? read(link, owner as t.Identifier | t.Super) : plainLink(site, link, owner);
  }

  // The callee and receiver are read before the arguments run, so the arguments may use the same temporaries.
  function invoke(link: Link, isByName: boolean): t.Expression {
    const callee = lowering.mayBreakAt(link.subject)
      ? temporaries.borrow(() => lowering.test(link.subject, value, guard, temporaries.take()))
      : value;
    const owner = receiver;
    receiver = undefined;
    if (isByName) return plainLink(site, link, calleeByName(site, link, owner));
    return owner ? methodCall(site, link, callee, owner) : plainLink(site, link, callee);
  }

  links.forEach((link, index) => {
    const next = links[index + 1];
    const isHook = callsHook(link, bindings);
    const isOptional = isNative && hasOptionalSyntax(link, next) && !isHook && !callsHook(next, bindings);
    if (isOptional && (next || access !== 'write')) {
      value = lowering.mayBreakAt(link.subject) ? optionalLink(site, link, value) : plainLink(site, link, value);
    } else if (link.kind !== 'member') {
      value = invoke(link, isHook || callsHotModule(link, originOf));
    } else if (next || access === 'read') {
      value = temporaries.borrow(() => readMember(link, takesReceiver(next), policy.readMember));
    } else {
      // The owner of a target stays taken: code that is compiled down further reads it after the right side has run.
      value = readMember(link, false, undefined);
    }
  });
  return value;
}

/** The member of a link on another owner. */
export function memberOf(
  link: MemberLink,
  owner: t.Expression,
  key: t.MemberExpression['property'],
): t.MemberExpression {
  return inherit(member(owner, key, link.node.computed), link.node);
}

/** The key of a member: a name as it is, or the plain code in brackets. */
export function keyOf(site: Site, { node }: MemberLink): t.MemberExpression['property'] {
  return node.computed ? site.plain(node.property) : node.property;
}

/** The `this` for a method that is read from `owner`. */
export function receiverOf(owner: t.Expression): t.Expression {
  return owner.type === 'Identifier' ? id(owner.name) : thisExpression();
}

/** A call of the tag's strings and values, as an array. */
export function tagArguments(site: Site, node: t.TaggedTemplateExpression): t.Expression {
  return {
    type: 'TaggedTemplateExpression',
    tag: site.file.helpers.reference(TAG_ARGUMENTS, node),
    quasi: quasiOf(site, node),
  };
}

/** Where an engine reports an error in a link: at the name that is read or called, else at its start. */
export function positionOf(link: Link): t.Node {
  if (link.kind === 'member') return link.node.property;
  const callee = asLink(link.subject);
  return link.kind !== 'new' && callee?.kind === 'member' ? callee.node.property : link.node;
}

export function lowerRoot(root: t.Expression, guard: Guard, lowering: Lowering): t.Expression {
  const { site } = lowering;
  if (!asLink(root) || site.file.isUse(root)) return lowering.reach(root, guard);
  // Links that stay whole: only their arguments are open to the walk.
  for (let link = asLink(root); link && !site.file.isUse(link.node); link = asLink(unwrap(link.subject))) {
    if (link.kind === 'tag') quasiOf(site, link.node);
    else if (link.kind === 'member') link.node.property = keyOf(site, link);
    else link.node.arguments = link.node.arguments.map((argument) => site.plain(argument));
  }
  return root;
}

/** JavaScript has no optional `new` or tag, and a tag's receiver must be in a temporary. */
function hasOptionalSyntax(link: Link, next: Link | undefined): boolean {
  return link.kind === 'call' || (link.kind === 'member' && next?.kind !== 'tag');
}

function optionalLink(site: Site, link: Link, subject: t.Expression): t.Expression {
  const node = plainLink(site, link, subject);
  const type = link.kind === 'member' ? 'OptionalMemberExpression' : 'OptionalCallExpression';
  return Object.assign(node, { type, optional: true });
}

function plainLink(site: Site, link: Link, subject: t.Expression): t.Expression {
  if (link.kind === 'member') return memberOf(link, subject, keyOf(site, link));
  if (!subject.loc) locate(subject, positionOf(link));
  if (link.kind === 'tag') {
    return inherit({ type: 'TaggedTemplateExpression', tag: subject, quasi: quasiOf(site, link.node) }, link.node);
  }
  const args = link.node.arguments.map((argument) => site.plain(argument));
  if (link.kind === 'call') return inherit(call(subject, args), link.node);
  return inherit({ type: 'NewExpression', callee: subject, arguments: args, typeParameters: null }, link.node);
}

/** For a call that other tools must see by its name. The callee has been tested, and is read once more. */
function calleeByName({ file }: Site, link: Link, owner: t.Expression | undefined): t.Expression {
  const callee = unwrap(link.subject);
  const method = asLink(callee);
  if (method?.kind !== 'member') return file.clone(callee);
  const isWhole = method.subject.type === 'Super' || callsHotModule(link, file.originOf);
  return member(
    isWhole ? file.clone(unwrap(method.subject)) : (owner as t.Expression),
    file.clone(method.node.property),
  );
}

function methodCall(site: Site, link: Link, method: t.Expression, receiver: t.Expression): t.Expression {
  const args =
    link.kind === 'tag'
      ? [{ type: 'SpreadElement', argument: tagArguments(site, link.node) } as const]
      : (link.node as t.CallExpression).arguments.map((argument) => site.plain(argument));
  return inherit(site.file.helpers.call(CALL, [method, receiver, ...args], positionOf(link)), link.node);
}

/** The values of a tagged template are arguments. The template itself is no expression, so the walk skips it. */
function quasiOf(site: Site, { quasi }: t.TaggedTemplateExpression): t.TemplateLiteral {
  site.file.descend(quasi, site);
  return quasi;
}
