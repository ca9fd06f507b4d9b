import { readFileSync } from 'node:fs';
import path from 'node:path';

const FAULTY = readFileSync(new URL('../fixtures/lint/faulty.js', import.meta.url), 'utf8').split('\n');

/** What the `strict` config reports in fixtures/lint, as `reportsOf` gives it. */
export const STRICT_REPORTS = FAULTY.flatMap((text, index) => {
  const [, rule] = /\/\/ (nil\/\S+)$/.exec(text) ?? [];
  return rule ? [`faulty.js:${index + 2} ${rule}`] : [];
});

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
