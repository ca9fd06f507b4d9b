// Finds the packages of a monorepo from its manifests, so that they need be neither installed nor built.
import path from 'node:path';
import { entriesOf, readManifest, readText, stampOf } from './disk';

/** How many folders `**` stands for. */
const DEPTH_LIMIT = 3;

/** The folder of each package by its name, if this folder is the root of a workspace. */
export function workspaceAt(root: string): ReadonlyMap<string, string> | undefined {
  const patterns = pnpmPatterns(root) ?? manifestPatterns(root);
  if (!patterns) return undefined;
  const matching = (pattern: string): string[] => expand(root, pattern.split('/'), DEPTH_LIMIT);
  const excluded = new Set(patterns.flatMap((pattern) => (pattern[0] === '!' ? matching(pattern.slice(1)) : [])));
  const folders = patterns.flatMap((pattern) => (pattern[0] === '!' ? [] : matching(pattern)));
  const packages = new Map<string, string>();
  for (const folder of folders.sort()) {
    const name = excluded.has(folder) ? undefined : readManifest(folder)?.name;
    if (typeof name === 'string' && !packages.has(name)) packages.set(name, folder);
  }
  return packages;
}

/** `"workspaces": ["packages/*"]`, or yarn's `"workspaces": { "packages": […] }` */
function manifestPatterns(root: string): string[] | undefined {
  const workspaces = readManifest(root)?.workspaces as { packages?: unknown } | null | undefined;
  const patterns = workspaces?.packages ?? workspaces;
  return Array.isArray(patterns) ? patterns.filter((pattern) => typeof pattern === 'string') : undefined;
}

/** The items of the list under `packages:`, in block or flow style. */
function pnpmPatterns(root: string): string[] | undefined {
  const file = path.join(root, 'pnpm-workspace.yaml');
  const text = stampOf(file) && readText(file)?.replace(/(?:^|[ \t])#.*/gm, '');
  const list = text && /^packages:([^]*?)(?=^\w|(?![^]))/m.exec(text)?.[1];
  return list ? (list.replace(/^[ \t]*- /gm, '').match(/[^\s'",[\]]+/g) ?? undefined) : undefined;
}

function expand(folder: string, segments: readonly string[], depth: number): string[] {
  const [first, ...rest] = segments;
  if (first === undefined) return [folder];
  if (!first.includes('*')) return expand(path.join(folder, first), rest, depth);
  const names = entriesOf(folder).flatMap((entry) => (entry.isDirectory() ? entry.name : []));
  if (first === '**') {
    const below = depth > 0 ? names.flatMap((name) => expand(path.join(folder, name), segments, depth - 1)) : [];
    return [...expand(folder, rest, depth), ...below];
  }
  const [start, end] = [first.slice(0, first.indexOf('*')), first.slice(first.lastIndexOf('*') + 1)];
  return names
    .filter((name) => name.startsWith(start) && name.endsWith(end))
    .flatMap((name) => expand(path.join(folder, name), rest, depth));
}
