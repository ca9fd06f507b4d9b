// What built-ins give.
import { BIGINT, BOOLEAN, NUMBER, STRING, TRUTHY, type Kinds } from '../state/kinds';
import type { Shape } from '../state/value';

export interface Result {
  readonly kinds: Kinds;
  readonly shape?: Shape;
}

const A_BOOLEAN: Result = { kinds: BOOLEAN };
const A_NUMBER: Result = { kinds: NUMBER };
const A_STRING: Result = { kinds: STRING, shape: 'string' };
const AN_ARRAY: Result = { kinds: TRUTHY, shape: 'array' };
const AN_OBJECT: Result = { kinds: TRUTHY };

function table(...rows: [Result, string][]): ReadonlyMap<string, Result> {
  return new Map(rows.flatMap(([result, names]) => names.split(' ').map((name) => [name, result] as const)));
}

/** Global functions, by their dotted names. */
export const GLOBAL_RESULTS = table(
  [A_BOOLEAN, 'Boolean isNaN isFinite Array.isArray Object.is Object.hasOwn Number.isInteger Number.isFinite'],
  [A_BOOLEAN, 'Number.isNaN Number.isSafeInteger'],
  [A_NUMBER, 'Number parseInt parseFloat Number.parseInt Number.parseFloat Date.now Date.parse Date.UTC'],
  [A_NUMBER, 'Math.abs Math.ceil Math.floor Math.round Math.trunc Math.sign Math.max Math.min Math.pow Math.sqrt'],
  [A_NUMBER, 'Math.random Math.log Math.log2 Math.log10 Math.exp Math.hypot Math.sin Math.cos Math.tan Math.atan2'],
  [A_STRING, 'String Date encodeURI encodeURIComponent decodeURI decodeURIComponent String.fromCharCode'],
  [A_STRING, 'String.fromCodePoint'],
  [{ kinds: BIGINT }, 'BigInt'],
  [AN_ARRAY, 'Array Array.from Array.of Object.keys Object.values Object.entries Object.getOwnPropertyNames'],
  [AN_OBJECT, 'Object Object.assign Object.create Object.fromEntries Symbol Symbol.for RegExp Error'],
  [AN_OBJECT, 'Promise.resolve Promise.reject Promise.all Promise.allSettled Promise.any Promise.race'],
);

/** Methods, by the shape of the receiver. */
export const METHOD_RESULTS: Readonly<Record<Shape, ReadonlyMap<string, Result>>> = {
  string: table(
    [A_STRING, 'charAt concat normalize padEnd padStart repeat replace replaceAll slice substr substring toString'],
    [A_STRING, 'toLowerCase toUpperCase toLocaleLowerCase toLocaleUpperCase trim trimEnd trimStart'],
    [A_NUMBER, 'charCodeAt indexOf lastIndexOf localeCompare search'],
    [A_BOOLEAN, 'endsWith includes startsWith'],
    [AN_ARRAY, 'split'],
  ),
  array: table(
    [AN_ARRAY, 'concat fill filter flat flatMap map reverse slice sort splice toReversed toSorted toSpliced with'],
    [A_NUMBER, 'findIndex findLastIndex indexOf lastIndexOf push unshift'],
    [A_BOOLEAN, 'every includes some'],
    [A_STRING, 'join'],
  ),
};

/** Globals that always give `undefined`, by their dotted names. */
export const GIVING_NOTHING = /^(?:console\.\w+|(?:window\.)?alert)$/;

/** TypeScript's library leaves `undefined` out of their results. */
export const LYING_CALLS: ReadonlySet<string> = new Set(['JSON.stringify']);

/** The globals that every engine has. */
export const ALWAYS_THERE: ReadonlySet<string> = new Set(
  'Object Array String Number Math JSON Date Promise'.split(' '),
);

/** By their names alone, these members are, or give, a string or a number. That is a guess and proves nothing. */
export const PRIMITIVE_MEMBERS: ReadonlySet<string> = new Set([
  ...METHOD_RESULTS.string.keys(),
  'join',
  'length',
  'size',
]);
