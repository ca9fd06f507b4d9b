import type * as t from '@babel/types';
import { isConstant } from '../chain/operators';
import { peel, type MemberLink } from '../chain/read';
import { coalesce } from '../emit/guard';
import { throwTypeError, TO_KEY, type Helper } from '../emit/helpers';
import { keyOf, memberOf, receiverOf } from '../emit/links';
import { assign, id, inherit, member, object, sequence, store } from '../emit/nodes';
import type { Site } from '../emit/site';
import type { Form } from './form';

// A function's `prototype` is an own property that cannot be shadowed, so it is the one key that data may not name.
const refusePrototype: Helper['source'] = (self, builtin) =>
  `if (key === 'prototype' && typeof owner === 'function') {
    ${throwTypeError(`"nil.make does not follow a key from data to a function's prototype"`, self, builtin)}
  }`;

const READ_OWN: Helper = {
  name: 'readOwn',
  source: (self, builtin) => `function ${self}(owner, key) {
    ${refusePrototype(self, builtin)}
    return {}.hasOwnProperty.call(owner, key) ? owner[key] : void 0;
  }`,
};

// Only an inherited key needs a definition. Any other is assigned, which own setters and reactive proxies rely on.
const WRITE_OWN: Helper = {
  name: 'writeOwn',
  source: (self, builtin) => `function ${self}(owner, key, value) {
    'use strict';
    ${refusePrototype(self, builtin)}
    if ({}.hasOwnProperty.call(owner, key) || !(key in owner)) return (owner[key] = value);
    ${builtin('Object')}.defineProperty(owner, key, { value: value, writable: true, enumerable: true, configurable: true });
    return value;
  }`,
};

/** A member that can be read and written while its owner and key are evaluated once. */
interface Slot {
  read(): t.Expression;
  write(value: t.Expression): t.Expression;
}

/**
 * `nil.make(chain, initial?)` and `nil.make(chain = value)`:
 *
 *     nil.make(a.b.c, [])        o = a, o = o.b ?? (o.b = {}), o.c ?? (o.c = [])
 */
export const make: Form = ([first, initial], site) => {
  const written = peel(first);
  const assignment = written.type === 'AssignmentExpression' ? written : undefined;
  // Only members can be made, so everything up to the last call is the root.
  const chain = site.chain((assignment?.left ?? written) as t.Expression, (link) => link.kind !== 'member');
  const links = chain.links as MemberLink[];

  const steps: t.Expression[] = [];
  let value = site.plain(chain.root);
  const holder = site.temporaries.take();
  links.forEach((link, index) => {
    if (index > 0) site.file.onGuard?.(link.subject, 'value');
    if (value.type !== 'Super') steps.push(store(holder, value));
    const owner = value.type === 'Super' ? value : id(holder);
    const isLast = index === links.length - 1;
    value = site.temporaries.borrow(() => {
      const slot = isData(link) ? dataSlot(link, owner, steps, site) : namedSlot(link, owner, site);
      if (isLast && assignment) return inherit(slot.write(site.plain(assignment.right)), assignment);
      return coalesce(site, slot.read(), slot.write(isLast && initial ? site.plain(initial) : object()));
    });
  });
  return sequence(steps, value);
};

function isData({ node }: MemberLink): boolean {
  return node.computed && !isConstant(node.property);
}

function namedSlot(link: MemberLink, owner: t.Expression, site: Site): Slot {
  const { property, computed } = link.node;
  return {
    read: () => member({ ...owner }, site.file.clone(property), computed),
    write: (value) => assign(memberOf(link, owner, property), value),
  };
}

function dataSlot(link: MemberLink, owner: t.Expression, steps: t.Expression[], site: Site): Slot {
  const { helpers } = site.file;
  const { property } = link.node;
  const converted = helpers.call(TO_KEY, [keyOf(site, link) as t.Expression], property);
  const key = site.temporaries.take();
  steps.push(inherit(store(key, converted), link.node));
  return {
    read: () => helpers.call(READ_OWN, [receiverOf(owner), id(key)], property),
    write: (value) => helpers.call(WRITE_OWN, [receiverOf(owner), id(key), value], property),
  };
}
