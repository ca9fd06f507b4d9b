// npm run corpus -- --help
// Exits with 1 if a sampled report has no label or a file could not be linted, and with 2 on a wrong call.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { APPLICATIONS, applicationFiles, COMPONENTS, HELD_OUT, MORE_APPLICATIONS } from './applications.mjs';
import { packageFiles } from './install.mjs';
import { lintFiles, PRESETS } from './lint.mjs';
import { readOptions, USAGE } from './options.mjs';
import { PACKAGES } from './packages.mjs';
import { printPrecision, withLabel } from './precision.mjs';
import { measureFix, printRecall } from './recall.mjs';

/** `lines` and `expression` say where the crash is in `parent`. `evidence` is the cheapest sign of it in that commit. */
const FIXES = JSON.parse(readFileSync(new URL('fixes.json', import.meta.url), 'utf8'));

function subjectsOf(part, { wants }) {
  if (part === 'recall') return FIXES.filter(({ repo, fix }) => wants(`${repo}@${fix}`));
  if (part === 'applications') return APPLICATIONS.filter(({ repo }) => wants(repo));
  if (part === 'more-applications') return MORE_APPLICATIONS.filter(({ repo }) => wants(repo));
  if (part === 'new-applications') return HELD_OUT.filter(({ repo }) => wants(repo));
  if (part === 'components') return COMPONENTS.filter(({ repo }) => wants(repo));
  return PACKAGES.filter(({ name }) => wants(name));
}

function measurePrecision(plugin, subjects, options) {
  const results = subjects.map((subject) => {
    const files = subject.repo ? applicationFiles(subject, options) : packageFiles(subject, options.cache);
    return { name: files.prefix, files: files.files.length, ...lintFiles(plugin, files) };
  });
  const rows = results.map(({ name, files, lines, reports }) => {
    const counts = PRESETS.map((preset) => [preset, reports.filter((report) => report.preset === preset).length]);
    return [name, { files, lines, ...Object.fromEntries(counts) }];
  });
  console.table(Object.fromEntries(rows));

  const reports = results.flatMap((result) => result.reports).map(withLabel);
  const lines = results.reduce((sum, result) => sum + result.lines, 0);
  const unlabelled = printPrecision(reports, lines, options.sampling);
  for (const { rule, preset, id, message } of unlabelled) console.log(`no label: ${rule} (${preset}) ${id} ${message}`);
  return { lines, reports, unlabelled, failures: results.flatMap(({ failures }) => failures) };
}

function measureRecall(plugin, subjects, options) {
  const fixes = subjects.map((fix) => measureFix(plugin, fix, options));
  printRecall(fixes);
  return {
    fixes: fixes.map((fix) => ({ ...fix, reports: undefined, failures: undefined })),
    reports: fixes.flatMap(({ reports }) => reports),
    failures: fixes.flatMap(({ failures }) => failures),
  };
}

function main(options) {
  if (options.help) return console.log(USAGE);
  const plugin = createRequire(import.meta.url)(options.plugin);
  const results = {};
  for (const part of options.parts) {
    const subjects = subjectsOf(part, options);
    if (subjects.length === 0) continue;
    console.log(`\n== ${part}`);
    results[part] = (part === 'recall' ? measureRecall : measurePrecision)(plugin, subjects, options);
    const { failures, unlabelled = [] } = results[part];
    for (const failure of failures) console.log(`not linted: ${failure}`);
    if (failures.length + unlabelled.length > 0) process.exitCode = 1;
  }
  if (Object.keys(results).length === 0) throw new Error('--only matches nothing in these parts.');
  if (options.json) writeFileSync(options.json, `${JSON.stringify(results, null, 1)}\n`);
}

try {
  main(readOptions(process.argv.slice(2)));
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
