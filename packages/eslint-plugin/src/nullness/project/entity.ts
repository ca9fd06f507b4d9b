// What a name or an export stands for, as plain data that outlives the syntax tree.

/** A function, a class or an object, or another name for one. */
export interface Entity {
  callable: Callable | undefined;
  /** Those of a class's instances are under `prototype`. */
  members: Map<string, Entity> | undefined;
  /** What it is another name for, inherits from, or has had spread into it. A later one hides an earlier one. */
  readonly like: Reference[];
  /** How often it is given a value. After a second time, nothing is known about it. */
  writes: number;
}

/** `root.a.b`, where the root is an entity of the same file, or the module that an import specifier names. */
export interface Reference {
  readonly root: Entity | string;
  readonly path: readonly string[];
}

/** A function, or the constructor of a class. */
export interface Callable {
  /** Where the function starts in the text of its file. */
  readonly start: number;
  /** How many arguments a call must pass to fill every parameter that has no default. */
  readonly arity: number;
  /** The members without a default that the first parameter takes apart, if it is an object pattern. */
  readonly props: readonly string[] | undefined;
}

export function newEntity(...like: Reference[]): Entity {
  return { callable: undefined, members: undefined, like, writes: 0 };
}

export function memberOf(entity: Entity, name: string): Entity {
  let member = entity.members?.get(name);
  if (!member) (entity.members ??= new Map()).set(name, (member = newEntity()));
  return member;
}

export function below({ root, path }: Reference, ...names: string[]): Reference {
  return { root, path: [...path, ...names] };
}
