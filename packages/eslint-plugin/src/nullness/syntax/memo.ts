/** The owner of cached results. They go when it does. */
export interface Memory {
  readonly results: Map<unknown, unknown>;
}

/**
 * Makes `compute` run once for each key in a file. A `WeakMap` in the module would do, but the engine keeps what such
 * a map points to until a full collection, which here is the syntax tree of every file.
 */
export function memoized<Owner extends Memory, Key, Result>(
  compute: (file: Owner, key: Key) => Result,
): (file: Owner, key: Key) => Result {
  return (file, key) => {
    let results = file.results.get(compute) as Map<Key, Result> | undefined;
    if (!results) file.results.set(compute, (results = new Map()));
    let result = results.get(key);
    if (result === undefined && !results.has(key)) results.set(key, (result = compute(file, key)));
    return result as Result;
  };
}

/** The same for what a file has one of. */
export function memoizedInFile<Owner extends Memory, Result>(
  compute: (file: Owner) => Result,
): (file: Owner) => Result {
  return (file) => {
    let result = file.results.get(compute);
    if (result === undefined && !file.results.has(compute)) file.results.set(compute, (result = compute(file)));
    return result as Result;
  };
}
