import { load } from '../common/plugin';
import { eslintResults } from './json';
import type { Run } from './run';
import { visible } from './text';

/** The plugin's own formatter. */
export function census(run: Run): string {
  const results = eslintResults(run).map((result) => ({ ...result, filePath: visible(result.filePath) }));
  return load('./plugin/census.cjs')(results, { cwd: visible(run.cwd) });
}
