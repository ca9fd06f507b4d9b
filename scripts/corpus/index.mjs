// npm run corpus [-- tuning | held-out]
// Runs `recommended` over published packages and scores a sample of the reports against labels.json.
import nil from 'eslint-plugin-nil';
import { lintPackage } from './lint.mjs';
import { PACKAGES } from './packages.mjs';
import { score } from './score.mjs';

const SETS = ['tuning', 'held-out'];
const RULES = ['require-safe-navigation', 'no-unnecessary-safe-navigation'];

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !SETS.includes(name));
if (unknown) {
  console.error(`Unknown set '${unknown}'. Choose from: ${SETS.join(', ')}.`);
  process.exit(2);
}

for (const set of asked.length > 0 ? asked : SETS) {
  const results = PACKAGES.filter((entry) => entry.set === set).map((entry) => ({
    entry,
    ...lintPackage(entry, nil.configs.recommended),
  }));
  const count = (reports, rule) => reports.filter((report) => report.rule === rule).length;
  console.log(`\n${set}`);
  console.table(
    Object.fromEntries(
      results.map(({ entry, lines, reports }) => [
        `${entry.name}@${entry.version}`,
        { lines, ...Object.fromEntries(RULES.map((rule) => [rule, count(reports, rule)])) },
      ]),
    ),
  );

  const lines = results.reduce((sum, result) => sum + result.lines, 0);
  for (const rule of RULES) {
    const reports = results.flatMap((result) => result.reports).filter((report) => report.rule === rule);
    const { sampled, verdicts, unlabelled } = score(rule, reports);
    const rate = reports.length > 0 ? `, one in ${Math.round(lines / reports.length)} of ${lines} lines` : '';
    console.log(`${rule}: ${reports.length} reports${rate}`);
    console.log(
      `  of a sample of ${sampled}: ${Object.entries(verdicts)
        .map(([name, n]) => `${n} ${name}`)
        .join(', ')}`,
    );
    for (const { id, message } of unlabelled) console.log(`  no label: ${id} ${message}`);
    if (unlabelled.length > 0) process.exitCode = 1;
  }
}
