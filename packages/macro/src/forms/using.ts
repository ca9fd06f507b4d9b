import type * as t from '@babel/types';
import { Lowering } from '../emit/lowering';
import { call, id, locate, sequence, store } from '../emit/nodes';
import type { Form } from './form';

/** `nil.using(isNil, chain, fallback?)` */
export const using: Form = ([isNil, chain, fallback], site) => {
  const test = site.plain(isNil);
  const held = site.temporaries.take();
  const lowering = new Lowering(site, { countsAsNil: (value) => call(locate(id(held), isNil), [value]) });
  return sequence([store(held, test)], lowering.valueOr(chain as t.Expression, fallback));
};
