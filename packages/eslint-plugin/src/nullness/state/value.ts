// What is known about one value. `kinds` is a proof and `doubt` is evidence; together they give four states:
//
//              maybe nil        kinds include nil, and there is a doubt
//                  |
//               unknown         kinds include nil, and there is no doubt
//               /     \
//            nil      not nil   kinds hold only nil, or no nil
import type { TSESTree } from '@typescript-eslint/utils';
import type { Doubt, Fork } from './doubt';
import { ANY, NIL, type Kinds } from './kinds';
import type { Trail } from './trail';

/** Why a value is not nil: it is made at `node`, tested there, or used there in a way that throws on nil. */
export interface Proof {
  readonly by: 'creation' | 'test' | 'use';
  readonly node: TSESTree.Node;
  /** For a use: the doubt that there was about the value, and the conditions on the way. */
  readonly doubt?: Doubt;
  readonly trail?: Trail;
}

/** The built-in types whose methods are modelled. */
export type Shape = 'array' | 'string';

export interface Value {
  /** Every kind that the value can have. */
  readonly kinds: Kinds;
  readonly doubt: Doubt | undefined;
  readonly proof: Proof | undefined;
  readonly shape: Shape | undefined;
  /** When a store took the value. Calls after that can outdate its evidence. */
  readonly time: number;
}

export function valueOf(kinds: Kinds, doubt?: Doubt, proof?: Proof, shape?: Shape, time = 0): Value {
  return { kinds, doubt, proof, shape, time };
}

export const UNKNOWN = valueOf(ANY);

/** The value of code that never ends. */
export const NOTHING = valueOf(0);

export function created(node: TSESTree.Node, kinds: Kinds, shape?: Shape): Value {
  return valueOf(kinds, undefined, { by: 'creation', node }, shape);
}

export function doubted(doubt: Doubt | undefined): Value {
  return doubt ? valueOf(ANY, doubt) : UNKNOWN;
}

export function withDoubt(value: Value, doubt: Doubt | undefined): Value {
  return value.doubt === doubt ? value : valueOf(value.kinds, doubt, value.proof, value.shape, value.time);
}

export function withKinds(value: Value, kinds: Kinds): Value {
  return value.kinds === kinds ? value : valueOf(kinds, value.doubt, value.proof, value.shape, value.time);
}

/** The value, given that it is of one of these kinds. `proof` is kept if it is what rules out nil. */
export function restrict(value: Value, allowed: Kinds, proof?: Proof): Value {
  const kinds = value.kinds & allowed;
  if (kinds === value.kinds) return value;
  if (kinds === 0) return NOTHING;
  const provesNow = value.kinds & NIL && !(kinds & NIL);
  return valueOf(kinds, restrictDoubt(value.doubt, allowed), provesNow ? proof : value.proof, value.shape);
}

function restrictDoubt(doubt: Doubt | undefined, allowed: Kinds): Doubt | undefined {
  if (!doubt) return undefined;
  const nil = doubt.nil & allowed;
  if (nil === doubt.nil) return doubt;
  return nil === 0 || doubt.cause.eitherNil ? undefined : { ...doubt, nil };
}

/** The value where two paths meet. */
export function joinValues(a: Value, b: Value, fork: Fork): Value {
  if (a === b || b.kinds === 0) return a;
  if (a.kinds === 0) return b;
  const lead = outweighs(b, a) ? b : a;
  return valueOf(
    a.kinds | b.kinds,
    joinDoubts(lead, lead === a ? b : a, fork),
    a.proof?.node === b.proof?.node || (a.proof?.by === 'use' && b.proof?.by === 'use') ? a.proof : undefined,
    a.shape === b.shape ? a.shape : undefined,
    lead.time,
  );
}

function outweighs(a: Value, b: Value): boolean {
  if (!a.doubt || !b.doubt) return !b.doubt;
  if (a.doubt.node === b.doubt.node) return a.time > b.time;
  return a.doubt.cause.evidence === 'strong' && b.doubt.cause.evidence === 'weak';
}

function joinDoubts({ doubt }: Value, other: Value, fork: Fork): Doubt | undefined {
  if (!doubt || doubt === other.doubt) return doubt;
  if (doubt.cause.local && doubt.node !== other.doubt?.node && other.proof?.by !== 'test') return undefined;
  if (doubt.forks?.last === fork) return doubt;
  return { ...doubt, forks: { last: fork, earlier: [doubt.forks, other.doubt?.forks] } };
}

/** Whether going round a loop with one value finds all that the other would. */
export function sameValue(a: Value | undefined, b: Value | undefined): boolean {
  if (!a || !b) return a === b;
  return (
    a.kinds === b.kinds && a.doubt?.node === b.doubt?.node && a.proof?.node === b.proof?.node && a.shape === b.shape
  );
}
