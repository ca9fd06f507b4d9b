import { relativePath } from '../common/paths';
import type { FileResult, Place, Report } from '../common/results';
import { visible } from './text';

/** What a format is given. */
export interface Run {
  /** Sorted by path. */
  readonly results: readonly FileResult[];
  /** How many files `--fix` changed. Absent without that flag. */
  readonly fixed: number | undefined;
  readonly cwd: string;
  /** The current folder if it holds all the given paths, or else the nearest one that does. */
  readonly root: string;
}

export type PlacedReport = Report & { readonly filePath: string };

export const isError = ({ severity }: Report): boolean => severity === 2;

export const reportsOf = ({ results }: Run): PlacedReport[] =>
  results.flatMap(({ filePath, reports }) => reports.map((report) => ({ ...report, filePath })));

export function totalsOf(run: Run): Record<'errors' | 'warnings' | 'fixable' | 'failures' | 'checked', number> {
  const reports = run.results.flatMap((result) => result.reports);
  const errors = reports.filter(isError).length;
  return {
    errors,
    warnings: reports.length - errors,
    fixable: reports.filter(({ fix }) => fix).length,
    failures: run.results.filter(({ failure }) => failure).length,
    checked: run.results.filter(({ failure, skipped, reports }) => !skipped && (!failure || reports.length > 0)).length,
  };
}

/** `src/a.js:3:7`, which terminals and editors open. */
export function placeOf({ cwd }: Run, { filePath, line, column }: Partial<Place> & { filePath: string }): string {
  return [visible(relativePath(cwd, filePath) || '.'), line, line && column].filter(Boolean).join(':');
}

export const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;
