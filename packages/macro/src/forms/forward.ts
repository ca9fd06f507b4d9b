import type * as t from '@babel/types';
import type { Link, MemberLink } from '../chain/read';
import { Guard } from '../emit/guard';
import type { Helper } from '../emit/helpers';
import { keyOf, lowerRoot, positionOf, tagArguments } from '../emit/links';
import { Lowering } from '../emit/lowering';
import {
  array,
  arrow,
  boolean,
  call,
  conditional,
  id,
  inherit,
  member,
  nullLiteral,
  object,
  property,
  store,
  string,
  thisExpression,
  unnamed,
  voidZero,
} from '../emit/nodes';
import type { Site } from '../emit/site';
import type { Form } from './form';

// The keys and arguments of a forwarded chain run whether it holds or not, so nothing is skipped and there is no
// ternary. Each link updates a record: `value` so far, its `owner`, the `path` of members since the last call (or the
// last value that was not nil), and once the chain has broken, its `steps`.
const IS_BROKEN = `(trip.value === null || trip.value === void 0) && (trip.steps = trip.steps || [])`;

const MEMBER: Helper = {
  name: 'forwardMember',
  source: (self) => `function ${self}(trip, key, read) {
    if (${IS_BROKEN}) {
      trip.path.push(key);
    } else {
      trip.owner = trip.value;
      trip.path = [key];
      trip.value = read ? read(trip.owner, key) : trip.owner[key];
    }
    return trip;
  }`,
};

const CALL: Helper = {
  name: 'forwardCall',
  source: (self, builtin) => `function ${self}(trip, args, isNew) {
    var callee = trip.value, path = trip.path;
    trip.path = [];
    if (${IS_BROKEN}) {
      trip.steps.push(isNew ? { path: path, args: args, new: true } : { path: path, args: args });
    } else {
      if (path.length === 0) trip.owner = callee;
      trip.value = isNew
        ? ${builtin('Reflect')}.construct(callee, args)
        : ${self}.apply.call(callee, path.length === 0 ? void 0 : trip.owner, args);
    }
    return trip;
  }`,
};

const STEPS: Helper = {
  name: 'forwardSteps',
  source: (self) => `function ${self}(trip) {
    if (trip.path.length > 0) trip.steps.push({ path: trip.path });
    return trip.steps;
  }`,
};

/** `nil.forward(chain, handler)` */
export const forward: Form = ([written, handler], site, use) => {
  const { root, links } = site.chain(written);
  const guard = new Guard(site);
  const start = root.type === 'Super' ? thisExpression() : guard.finish(lowerRoot(root, guard, new Lowering(site)));
  const trip = links.reduce<t.Expression>(
    (soFar, link) => inherit(follow(soFar, link, site), link.node),
    object(
      property('value', unnamed(start)),
      property('owner', voidZero()),
      property('path', array([])),
      property('steps', nullLiteral()),
    ),
  );

  const held = site.temporaries.take();
  const steps = site.file.helpers.call(STEPS, [id(held)], use.node);
  return conditional(
    member(store(held, trip), id('steps')),
    call(site.plain(handler as t.Expression), [steps, member(id(held), id('owner'))]),
    member(id(held), id('value')),
  );
};

function follow(trip: t.Expression, link: Link, site: Site): t.Expression {
  const { helpers, onGuard } = site.file;
  onGuard?.(link.subject, 'value');
  if (link.kind === 'member') return helpers.call(MEMBER, [trip, ...memberArguments(link, site)], positionOf(link));
  const args =
    link.kind === 'tag' ? tagArguments(site, link.node) : array(link.node.arguments.map((each) => site.plain(each)));
  return helpers.call(CALL, link.kind === 'new' ? [trip, args, boolean(true)] : [trip, args], positionOf(link));
}

/** The key for the path and, where only the class itself may read the member, a function that does. */
function memberArguments(link: MemberLink, site: Site): t.Expression[] {
  const key = keyOf(site, link);
  if (key.type === 'PrivateName') return [string(`#${key.id.name}`), arrow([id('owner')], member(id('owner'), key))];
  const name = link.node.computed ? key : inherit(string((key as t.Identifier).name), key);
  if (link.subject.type !== 'Super') return [name];
  return [name, arrow([id('owner'), id('key')], member(link.subject, id('key'), true))];
}
