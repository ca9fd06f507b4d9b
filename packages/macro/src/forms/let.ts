import type * as t from '@babel/types';
import { Guard } from '../emit/guard';
import { Lowering } from '../emit/lowering';
import { call } from '../emit/nodes';
import type { Form } from './form';

/** `nil.let(chain1, …, fn)` */
export const letForm: Form = (args, site) => {
  const lowering = new Lowering(site);
  const guard = new Guard(site);
  const values = args.slice(0, -1).map((chain) => lowering.keep(chain, guard));
  return guard.finish(call(site.plain(args.at(-1) as t.Expression), values));
};
