// The methods of built-in collections that put a value in, ask for it and take it out.

/** The searches that take no key: any element will do for them. */
export const END_SEARCHES: readonly string[] = ['pop', 'shift', 'at'];

/** After the first method is called, the others find something. */
export const SUPPLIERS: ReadonlyMap<string, readonly string[]> = new Map([
  ['set', ['get']],
  ['append', ['get']],
  ['setItem', ['getItem']],
  ['setAttribute', ['getAttribute']],
  ['push', END_SEARCHES],
  ['unshift', END_SEARCHES],
]);

/** When the first method answers `true`, the second finds the same key. */
export const PRESENCE_TESTS: ReadonlyMap<string, string> = new Map([
  ['has', 'get'],
  ['hasAttribute', 'getAttribute'],
]);

/** What a search by key has in common, whatever it searches. */
export const KEYED = {
  when: 'when the key is absent',
  arity: [1, 1],
  settledBy: ['has', 'keys', 'in', 'hasOwnProperty', 'length', 'find', 'filter'],
} as const;

/** Any member but those that a database cursor or query has, and a record hardly ever. */
export const RECORD_MEMBERS = /^(?!(?:toArray|then|catch|exec|lean|populate|limit|subscribe|pipe)$)/;

/** The methods whose call names a place, as `map.get(key)` does. */
export const FINDERS: ReadonlySet<string> = new Set([...SUPPLIERS.values()].flat());
