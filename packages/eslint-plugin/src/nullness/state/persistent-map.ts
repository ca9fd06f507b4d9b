/**
 * An immutable map from objects with small, dense ids. Maps share the parts that they have in common, so an update
 * costs the logarithm of the size, and comparing two related maps costs about as much as they differ.
 *
 * It is a tree with four branches a node, in which the id spells the way to its entry. `undefined` is the empty map.
 */
export type PersistentMap<Key, Value> = Entry<Key, Value> | undefined;

interface Entry<Key, Value> {
  readonly key: Key | undefined;
  readonly value: Value | undefined;
  readonly branches: readonly PersistentMap<Key, Value>[];
  /** The last map that `union` found to add nothing to this one. */
  absorbs?: { readonly other: PersistentMap<Key, Value> };
}

interface Keyed {
  readonly id: number;
}

const NO_BRANCHES = [undefined, undefined, undefined, undefined];

export function lookUp<Key extends Keyed, Value>(map: PersistentMap<Key, Value>, key: Key): Value | undefined {
  let entry = map;
  for (let way = key.id; entry && way > 0; way = (way - 1) >> 2) entry = entry.branches[(way - 1) & 3];
  return entry?.value;
}

/** @param value `undefined` removes the key. */
export function update<Key extends Keyed, Value>(
  map: PersistentMap<Key, Value>,
  key: Key,
  value: Value | undefined,
  way = key.id,
): PersistentMap<Key, Value> {
  const branches = map?.branches ?? NO_BRANCHES;
  if (way === 0) return { key, value, branches };
  const turn = (way - 1) & 3;
  const copy = branches.slice();
  copy[turn] = update(branches[turn], key, value, (way - 1) >> 2);
  return { key: map?.key, value: map?.value, branches: copy };
}

/** Joins two maps. A part that has taken in the other map's part before is not visited again. */
export function union<Key, Value>(
  a: PersistentMap<Key, Value>,
  b: PersistentMap<Key, Value>,
  join: (key: Key, inA: Value | undefined, inB: Value | undefined) => Value | undefined,
): PersistentMap<Key, Value> {
  if (a === b || (a?.absorbs && a.absorbs.other === b)) return a;
  const key = a?.key ?? b?.key;
  const value = key && a?.value !== b?.value ? join(key, a?.value, b?.value) : a?.value;
  const branches = NO_BRANCHES.map((_, turn) => union(a?.branches[turn], b?.branches[turn], join));
  if (value !== a?.value || branches.some((branch, turn) => branch !== a?.branches[turn]))
    return { key, value, branches };
  if (a) a.absorbs = { other: b };
  return a;
}

export function forEachDifference<Key, Value>(
  a: PersistentMap<Key, Value>,
  b: PersistentMap<Key, Value>,
  visit: (key: Key, inA: Value | undefined, inB: Value | undefined) => void,
): void {
  if (a === b) return;
  const key = a?.key ?? b?.key;
  if (key && a?.value !== b?.value) visit(key, a?.value, b?.value);
  const [inA, inB] = [a?.branches ?? NO_BRANCHES, b?.branches ?? NO_BRANCHES];
  if (inA !== inB) for (let turn = 0; turn < 4; turn++) forEachDifference(inA[turn], inB[turn], visit);
}
