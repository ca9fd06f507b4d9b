// What passes between the threads, and on to the formats.
import type { Linter } from 'eslint';

/** Line numbers from 1, both ends included. */
export type LineRange = readonly [first: number, last: number];

export interface Job {
  readonly filePath: string;
  /** The folder that ESLint would run in. It holds the file. */
  readonly root: string;
  readonly bytes: number;
  /** Named on the command line, and so checked even if it looks minified. */
  readonly named: boolean;
  /** The lines to fix. All, if absent. */
  readonly lines?: readonly LineRange[];
}

export interface Settings {
  readonly preset: 'recommended' | 'strict';
  readonly fix: boolean;
}

export interface Place {
  readonly line: number;
  readonly column: number;
}

/** Where a nil arises. */
export interface Origin extends Place {
  readonly filePath: string;
  readonly kind: string;
}

export interface Report extends Linter.LintMessage {
  readonly ruleId: string;
  readonly origin?: Origin;
}

export interface Failure extends Partial<Place> {
  readonly cause: string;
}

export interface FileResult {
  readonly filePath: string;
  readonly reports: readonly Report[];
  /** Why the file, or a part of it, could not be checked or fixed. */
  readonly failure?: Failure;
  /** Why the file was left out on purpose. */
  readonly skipped?: 'minified' | 'symbolic link';
  /** `--fix` had fixes for the file, which is not in UTF-8. */
  readonly leftAlone?: boolean;
  /** The text before and after `--fix`, if they differ. */
  readonly change?: { readonly from: string; readonly to: string };
}

export const isOn = (lines: readonly LineRange[], { line, endLine = line }: Linter.LintMessage): boolean =>
  lines.some(([first, last]) => first <= endLine && line <= last);
