import path from 'node:path';

/** The same on every system: with forward slashes. */
export function relativePath(folder: string, filePath: string): string {
  return path.relative(folder, filePath).split(path.sep).join('/');
}

export function isInside(folder: string, filePath: string): boolean {
  const relative = relativePath(folder, filePath);
  return relative !== '..' && !relative.startsWith('../') && !path.isAbsolute(relative);
}

export function commonFolder(folders: readonly string[], start: string): string {
  const parent = path.dirname(start);
  return parent === start || folders.every((folder) => isInside(start, folder)) ? start : commonFolder(folders, parent);
}

/** The same order in every locale. */
export function byPath(a: { filePath: string }, b: { filePath: string }): number {
  return Number(a.filePath > b.filePath) - Number(a.filePath < b.filePath);
}
