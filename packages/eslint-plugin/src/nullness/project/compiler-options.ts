// What the nearest tsconfig.json has the compiler check.
import path from 'node:path';
import { readManifest, readText, stampOf } from './disk';
import { babelParser } from './libraries';

interface Config {
  readonly extends?: unknown;
  readonly references?: unknown;
  readonly compilerOptions?: Record<string, unknown>;
}

/** Bounds a circle of `extends`. */
const CHAIN_LIMIT = 16;

/**
 * Whether the project is known to leave `strictNullChecks` off. A config that is missing, broken, or rests on one that
 * cannot be found is taken to turn it on.
 */
export function leavesNilUnchecked(file: string): boolean {
  const configFile = foldersAbove(file)
    .map((folder) => path.join(folder, 'tsconfig.json'))
    .find(stampOf);
  const chain = configFile ? [configFile] : [];
  let strict: unknown;
  for (let count = 0, next = chain.pop(); next; next = chain.pop()) {
    const config = ++count > CHAIN_LIMIT ? undefined : readConfig(next);
    if (!config) return strict === false;
    const { strictNullChecks, strict: own } = config.compilerOptions ?? {};
    if (strictNullChecks !== undefined) return strictNullChecks === false;
    strict ??= own;
    // A config with no options of its own that lists others leaves the checking to them.
    if (config.references && !config.extends && !config.compilerOptions?.target) return false;
    for (const base of [config.extends ?? []].flat()) chain.push(locate(String(base), next));
  }
  return strict === undefined ? configFile !== undefined && !isStrictByDefault(configFile) : strict === false;
}

function foldersAbove(file: string): string[] {
  const folder = path.dirname(file);
  return folder === file ? [] : [folder, ...foldersAbove(folder)];
}

function locate(base: string, from: string): string {
  const roots = base.startsWith('.')
    ? [path.dirname(from)]
    : foldersAbove(from).map((folder) => path.join(folder, 'node_modules'));
  const files = roots.flatMap((root) => ['', '.json', '/tsconfig.json'].map((end) => path.resolve(root, base + end)));
  return files.find(stampOf) ?? base;
}

/** It may have comments and trailing commas, as JavaScript may. */
function readConfig(file: string): Config | undefined {
  const text = path.isAbsolute(file) && stampOf(file) ? readText(file) : undefined;
  try {
    const { tokens } = babelParser().parse(`(${text}\n)`, { tokens: true });
    const parts = (tokens as { type: unknown; start: number; end: number }[])
      .filter(({ type }) => typeof type !== 'string')
      .map(({ start, end }) => text?.slice(start - 1, end - 1))
      .slice(1, -2);
    return JSON.parse(parts.filter((part, at) => part !== ',' || !/^[\]}]$/.test(parts[at + 1] ?? '')).join(''));
  } catch {
    return undefined;
  }
}

/** TypeScript 6 turns `strict` on unless it is told not to. */
function isStrictByDefault(configFile: string): boolean {
  for (const manifest of foldersAbove(configFile).map(readManifest)) {
    const { typescript } = {
      ...(manifest?.dependencies as object),
      ...(manifest?.devDependencies as object),
    } as Record<string, unknown>;
    if (typeof typescript === 'string') return !/^\D{0,2}[1-5]\b/.test(typescript);
  }
  return true;
}
