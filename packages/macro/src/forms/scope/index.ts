import { peel } from '../../chain/read';
import type { Form } from '../form';
import { guardEverything } from './rewrite';

/** `nil.scope(fn)` */
export const scope: Form = ([fn], site) => site.withRules(guardEverything).plain(peel(fn));
