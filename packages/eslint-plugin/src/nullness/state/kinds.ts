/** A set of kinds of value, one bit a kind. Every JavaScript value is of exactly one kind. */
export type Kinds = number;

export const NULL: Kinds = 1;
export const UNDEFINED: Kinds = 2;
export const FALSE: Kinds = 4;
export const ZERO: Kinds = 8;
export const NAN: Kinds = 16;
export const EMPTY_STRING: Kinds = 32;
export const ZERO_BIGINT: Kinds = 64;
export const TRUTHY: Kinds = 128;

export const NIL: Kinds = NULL | UNDEFINED;
/** The values that a truthiness test rejects and a nil test lets through. */
export const FALSY_VALUES: Kinds = FALSE | ZERO | NAN | EMPTY_STRING | ZERO_BIGINT;
export const FALSY: Kinds = NIL | FALSY_VALUES;
export const NOT_NIL: Kinds = FALSY_VALUES | TRUTHY;
export const ANY: Kinds = NIL | NOT_NIL;

export const BOOLEAN: Kinds = FALSE | TRUTHY;
export const NUMBER: Kinds = ZERO | NAN | TRUTHY;
export const STRING: Kinds = EMPTY_STRING | TRUTHY;
export const BIGINT: Kinds = ZERO_BIGINT | TRUTHY;

export function kindOf(value: unknown): Kinds {
  if (value) return TRUTHY;
  if (value === null) return NULL;
  if (value === undefined) return UNDEFINED;
  if (value === false) return FALSE;
  if (value === '') return EMPTY_STRING;
  if (value === 0n) return ZERO_BIGINT;
  return value === 0 ? ZERO : NAN;
}

/** "null", "undefined" or "null or undefined". */
export function nameOfNil(kinds: Kinds): string {
  if ((kinds & NIL) === NIL) return 'null or undefined';
  return kinds & NULL ? 'null' : 'undefined';
}
