import type * as t from '@babel/types';
import { treatmentOf } from '../chain/operators';
import { isNil } from '../emit/guard';
import { Lowering } from '../emit/lowering';
import { conditional, id, logical, sequence, store, string } from '../emit/nodes';
import type { Site } from '../emit/site';
import { unwrap } from '../usage/syntax';

interface Outcomes {
  /** @param at The text of the part of the chain that was nil. */
  missing(at: t.Identifier, value: t.Identifier): t.Expression;
  found(value: t.Identifier): t.Expression;
}

/**
 * Lowers a chain for the forms that say where it broke. Each break notes its text and gives the nil that it met:
 *
 *     (t = a) === null || t === void 0 ? (at = 'a', t) : (t = t.b) === null || t === void 0 ? (at = 'a.b', t) : t
 */
export function blame(chain: t.Expression, site: Site, { missing, found }: Outcomes): t.Expression {
  const at = site.temporaries.take();
  let mayBeNoted = false;

  const atBreak = (subject: t.Expression, value: t.Identifier): t.Expression => {
    const node = unwrap(subject);
    if (treatmentOf(node) === 'select') return value;
    // `await a.b` is nil if `a.b` broke, which is noted already, or if the promise gave nil.
    const isAwait = node.type === 'AwaitExpression';
    mayBeNoted ||= isAwait;
    const text = string(site.text(node));
    return sequence([store(at, isAwait ? logical('||', id(at), text) : text)], value);
  };

  const lowered = new Lowering(site, { atBreak }).value(chain);
  const end = site.temporaries.take();
  const outcome = conditional(isNil(site, end, lowered), missing(id(at), id(end)), found(id(end)));
  return sequence(mayBeNoted ? [store(at, string(''))] : [], outcome);
}
