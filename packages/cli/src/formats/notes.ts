import { placeOf, type Run } from './run';
import { visible } from './text';

/** For standard error, in every format: each file that was left out or could not be checked, and why. */
export function notes(run: Run): string {
  const lines = [
    ...run.results.map(({ filePath, skipped }) => skipped && `Skipped ${placeOf(run, { filePath })}: ${skipped}`),
    ...run.results.map(
      ({ filePath, leftAlone }) => leftAlone && `Not fixed: ${placeOf(run, { filePath })} is not in UTF-8`,
    ),
    ...run.results.map(
      ({ filePath, failure }) =>
        failure && `nil-check: ${placeOf(run, { filePath, ...failure })}: ${visible(failure.cause)}`,
    ),
  ];
  return lines
    .filter(Boolean)
    .map((line) => `${line}\n`)
    .join('');
}
