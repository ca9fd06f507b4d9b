import type * as t from '@babel/types';
import type { Site } from '../emit/site';
import type { Place } from '../tree/places';

/** The arguments of a use. `usage/signatures.ts` has checked their number and shape. */
export type Arguments = [t.Expression, ...t.Expression[]];

/** Builds the code that replaces one use of a form. */
export type Form = (args: Arguments, site: Site, call: Place) => t.Expression;
