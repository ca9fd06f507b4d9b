import type { ESLint, Linter } from 'eslint';
import { createRequire } from 'node:module';
import type { Origin, Place, Settings } from './results';

export interface Plugin extends ESLint.Plugin {
  rules: NonNullable<ESLint.Plugin['rules']>;
  configs: Record<Settings['preset'], Linter.Config>;
  /** Holds in the thread that linted the file, right after it did. */
  originOf(report: Place & { filePath: string; message: string }): Origin | undefined;
}

/** Loads a package, or a file of dist/, on first use: most runs need only some of the parsers. */
export const load = createRequire(import.meta.url);

export const loadPlugin = (): Plugin => load('./plugin/index.cjs');

export const PREFIX = 'nil/';

/** The rule whose reports are crashes. */
export const CRASH_RULE = `${PREFIX}require-safe-navigation`;
