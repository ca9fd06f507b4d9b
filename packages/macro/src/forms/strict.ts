import type * as t from '@babel/types';
import type { MemberLink } from '../chain/read';
import { throwTypeError, TO_KEY, type Helper } from '../emit/helpers';
import { keyOf, memberOf, positionOf, receiverOf } from '../emit/links';
import { Lowering } from '../emit/lowering';
import { binary, conditional, id, store, string, voidZero } from '../emit/nodes';
import type { Site } from '../emit/site';
import type { Form } from './form';

const EXPECT_KEY: Helper = {
  name: 'expectKey',
  source: (self, builtin) => `function ${self}(owner, key, at, chain) {
    if (key in ${builtin('Object')}(owner)) return;
    ${throwTypeError(`at + " has no property '" + ${builtin('String')}(key) + "' in " + chain`, self, builtin)}
  }`,
};

/** `nil.strict(chain, fallback?)` */
export const strict: Form = ([chain, fallback], site) => {
  const text = site.text(chain);
  return new Lowering(site, { readMember: (link, owner) => readExisting(link, owner, text, site) }).valueOr(
    chain,
    fallback,
  );
};

/**
 * `(t = owner.key) === void 0 ? expectKey(owner, 'key', …) : t`. Only `undefined` can mean absent, so a Proxy that
 * answers without `has` passes.
 */
function readExisting(link: MemberLink, owner: t.Identifier | t.Super, chain: string, site: Site): t.Expression {
  const key = keyOf(site, link);
  // The engine itself throws for a private name that is absent.
  if (key.type === 'PrivateName') return memberOf(link, owner, key);

  return site.temporaries.borrow(() => {
    const { helpers } = site.file;
    const position = positionOf(link);
    const value = site.temporaries.take();
    const held = link.node.computed ? site.temporaries.take() : undefined;
    const read = memberOf(link, owner, held ? store(held, helpers.call(TO_KEY, [key], position)) : key);
    const name = held ? id(held) : string((key as t.Identifier).name);
    const check = helpers.call(
      EXPECT_KEY,
      [receiverOf(owner), name, string(site.text(link.subject)), string(chain)],
      position,
    );
    return conditional(binary('===', store(value, read), voidZero()), check, id(value));
  });
}
