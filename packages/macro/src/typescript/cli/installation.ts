import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { CommandLine } from './command-line';
import { Refusal } from './refusal';

/** An installed `typescript` package. */
export interface Installation {
  /** The path of its package.json. */
  manifest: string;
  version: string;
  major: number;
  /** The path of the script that `tsc` stands for. */
  tsc: string;
}

/** Finds the TypeScript of the project that is being checked, or else that of the current folder. */
export function findTypeScript({ projects }: CommandLine): Installation {
  const paths = [...projects, '.'].map((path) => resolve(path));
  let manifest: string;
  try {
    manifest = require.resolve('typescript/package.json', { paths });
  } catch {
    throw new Refusal(`TypeScript is not installed for ${paths[0]}. Install it: npm install -D typescript`);
  }

  const { version, bin } = JSON.parse(readFileSync(manifest, 'utf8')) as { version: string; bin?: { tsc?: string } };
  const major = Number.parseInt(version);
  if (!(major >= 5)) throw new Refusal(`TypeScript ${version} is too old. Install version 5 or later.`);
  // @typescript/typescript6, which can be installed under this name, has the script but no bin called `tsc`.
  return { manifest, version, major, tsc: resolve(dirname(manifest), bin?.tsc ?? 'lib/tsc.js') };
}
