// Follows a reference through aliases, classes, imports and re-exports to what it names.
import type { Entity, Reference } from './entity';
import type { Module } from './module';
import type { Project } from './project';
import type { Signature } from './signatures';

export interface Found {
  readonly entity: Entity;
  /** Nothing for the file with the reference. */
  readonly module: Module | undefined;
}

/** How many entities one search may visit. It ends a circle of aliases, and is enough for a barrel of some hundred files. */
const STEP_LIMIT = 1000;
const PATH_LIMIT = 8;

/** Where a module has no function of such a name, `names.join()` is a method of the platform and no re-export. */
const BUILT_IN =
  /^(?:bind|call|apply|has|join|includes|indexOf|map|filter|forEach|some|every|slice|concat|push|test|exec|then|on|once|emit|keys|values|entries|toString)$/;

/** The member is there, but what it holds is not known. It hides a member of that name further on. */
const OPAQUE = Symbol('opaque');

export interface Options {
  /** Finds whatever is assigned there, and not only a function or a class. */
  readonly anything?: boolean;
  /** For a class, finds this method of it in place of the constructor. */
  readonly methodOfClass?: string;
  /** Gives up on a function of another file if its parameters, as text, pass this test. That spares parsing the file. */
  readonly unless?: (signature: Signature) => boolean;
}

/**
 * The function or class that a reference names.
 *
 * @param folder That of the file with the reference.
 */
export function lookUp(
  project: Project | undefined,
  reference: Reference,
  folder: string,
  { anything, methodOfClass, unless }: Options = {},
): Found | undefined {
  let entered: Set<string> | undefined;
  let steps = 0;

  function follow(
    { root, path }: Reference,
    rest: readonly string[],
    home?: Module,
  ): Found | typeof OPAQUE | undefined {
    const names = path.length > 0 ? path.concat(rest) : rest;
    if (typeof root !== 'string') return search(root, names, home);
    const imported = project?.imported(root, home?.folder ?? folder);
    if (imported && isSpared(imported, names)) return OPAQUE;
    const exports = imported?.outline?.exports;
    const visit = `${imported?.file} ${names.join('.')}`;
    if (!exports || entered?.has(visit)) return undefined;
    (entered ??= new Set()).add(visit);
    // A default import of a CommonJS module is the whole of `module.exports`.
    const isWhole = names[0] === 'default' && !exports.members?.has('default');
    return search(exports, isWhole ? names.slice(1) : names, imported);
  }

  function isSpared(module: Module, names: readonly string[]): boolean {
    // The text shows a class's constructor, and not its other methods.
    if (!unless || (methodOfClass && /\bclass [^\n]*\{/.test(module.text))) return false;
    const last = names.at(-1) ?? 'default';
    return module.signaturesOf(last)?.every(unless) ?? (names.length > 1 && BUILT_IN.test(last));
  }

  function search(entity: Entity, names: readonly string[], home?: Module): Found | typeof OPAQUE | undefined {
    if (++steps > STEP_LIMIT || names.length > PATH_LIMIT || entity.writes > 1) return OPAQUE;
    const first = names[0];
    if (first === undefined && methodOfClass && entity.members?.has('prototype')) {
      return search(entity, ['prototype', methodOfClass], home);
    }
    if (first === undefined && (entity.callable || anything)) return { entity, module: home };
    const member = first === undefined ? undefined : entity.members?.get(first);
    const found = member && search(member, names.slice(1), home);
    if (found || member?.writes) return found ?? OPAQUE;
    for (const other of entity.like.toReversed()) {
      if (isPassedOver(entity, other, first, home)) continue;
      const inherited = follow(other, names, home);
      if (inherited) return inherited;
    }
    return undefined;
  }

  /** Spares parsing each file behind a list of `export * from`: one that neither has the word nor exports all. */
  function isPassedOver(entity: Entity, { root, path }: Reference, name: string | undefined, home?: Module): boolean {
    if (entity.like.length < 2 || typeof root !== 'string' || path.length > 0 || name === undefined) return false;
    const text = project?.imported(root, home?.folder ?? folder)?.text ?? '';
    return !text.includes(name) && !/export\s*\*|require\(/.test(text);
  }

  const found = follow(reference, []);
  return found === OPAQUE ? undefined : found;
}
