import { readFileSync } from 'node:fs';
import path from 'node:path';

/** The reports that a fixture asks for, as `reportsOf` gives them: a comment names the rule that reports the next line. */
export function markedReports(fixture) {
  const lines = readFileSync(new URL(`../fixtures/${fixture}`, import.meta.url), 'utf8').split('\n');
  return lines.flatMap((text, index) => {
    const [, rule] = /(?:\/\/|<!--) (nil\/\S+)(?: -->)?$/.exec(text) ?? [];
    return rule ? [`${path.basename(fixture)}:${index + 2} ${rule}`] : [];
  });
}

/** What the `strict` config reports in fixtures/lint. */
export const STRICT_REPORTS = markedReports('lint/faulty.js');

export const RECOMMENDED_REPORTS = STRICT_REPORTS.filter((report) => !report.endsWith('prefer-safe-navigation'));

/** Lints a folder that has faults, and gives the place and rule of each report. */
export function reportsOf(project, eslintArguments) {
  project.fail(`eslint --format json --output-file reports.json ${eslintArguments}`);
  const results = JSON.parse(project.read('reports.json'));
  project.remove('reports.json');
  return results.flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId, message }) => `${path.basename(filePath)}:${line} ${ruleId ?? message}`),
  );
}
