// Recall: how many commits that fix a null crash would have had a report before the fix.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { importersOf } from './importers.mjs';
import { lintFiles, PRESETS } from './lint.mjs';
import { groupBy, perThousand, share } from './tables.mjs';
import { treeOf } from './trees.mjs';

/** The other rules claim no crash, so a report of theirs that a fix happens to remove finds nothing. */
const CRASH_RULE = 'require-safe-navigation';

const isCrash = ({ rule }) => rule === CRASH_RULE;
const spelling = (code) => code.replace(/\s+|\?\.(?=[[(])|\?(?=\.)/g, '').replaceAll('"', "'");

/** Lints the fixed file and its importers before and after a fix. `found` has, by preset, how it is found, if it is. */
export function measureFix(plugin, fix, options) {
  const lint = (commit, files) => {
    const root = treeOf(fix.repo, commit, options);
    const present = files.filter((file) => existsSync(join(root, file)));
    return lintFiles(plugin, { root, prefix: `${fix.repo}@${commit.slice(0, 10)}`, files: present });
  };
  const parent = treeOf(fix.repo, fix.parent, options);
  if (!existsSync(join(parent, fix.file))) throw new Error(`${fix.repo} has no ${fix.file} in ${fix.parent}.`);

  const own = lint(fix.parent, [fix.file]);
  const importers = lint(fix.parent, options.importers ? importersOf(parent, fix.file) : []);
  const before = [...own.reports, ...importers.reports].filter(isCrash);
  const after = lint(fix.fix, [...new Set(before.map(({ file }) => file))]);

  const found = PRESETS.map((preset) => {
    const ofPreset = (report) => report.preset === preset && isCrash(report);
    return [preset, howFound(fix, before.filter(ofPreset), after.reports.filter(ofPreset), after.read)];
  });
  return {
    ...fix,
    found: Object.fromEntries(found),
    size: own.lines,
    reports: own.reports,
    failures: [own, importers, after].flatMap(({ failures }) => failures),
  };
}

function howFound(fix, before, after, readAfter) {
  const onExpression = before.find(
    ({ file, line, code }) =>
      file === fix.file && fix.lines.includes(line) && spelling(code) === spelling(fix.expression),
  );
  if (onExpression) return { how: 'on the expression', report: onExpression };

  // Lines move, so a report is known by its file and its code. A file that is gone or unread shows no removal.
  const keyOf = ({ file, code }) => `${file}:${spelling(code)}`;
  const left = groupBy(after, keyOf);
  for (const [key, reports] of groupBy(before, keyOf)) {
    const [report] = reports;
    if (readAfter.includes(report.file) && reports.length > (left.get(key)?.length ?? 0)) {
      return { how: report.file === fix.file ? 'removed in the file' : 'removed in an importer', report };
    }
  }
  return undefined;
}

export function printRecall(fixes) {
  const row = (some) => ({
    fixes: some.length,
    ...Object.fromEntries(
      PRESETS.map((preset) => [preset, share(some.filter(({ found }) => found[preset]).length, some.length)]),
    ),
  });
  const rows = (keyOf) => [...groupBy(fixes, keyOf)].map(([key, some]) => [key, row(some)]);

  console.log('\nFixes found');
  for (const { repo, fix, file, lines, expression, found } of fixes) {
    const preset = PRESETS.find((name) => found[name]);
    if (!preset) continue;
    const { how, report } = found[preset];
    console.log(`  ${preset}: ${repo}@${fix.slice(0, 10)} ${file}:${lines[0]} ${expression}`);
    console.log(`    ${how}, ${report.file}:${report.line} [${report.kind}] ${report.message}`);
  }

  console.log('\nRecall by repository');
  console.table(Object.fromEntries(rows(({ repo }) => repo)));
  console.log('Recall by the evidence that was in the code');
  console.table(Object.fromEntries([['all', row(fixes)], ...rows(({ evidence }) => evidence)]));

  const lines = fixes.reduce((sum, { size }) => sum + size, 0);
  const rates = PRESETS.map((preset) => {
    const reports = fixes.flatMap((fix) => fix.reports).filter((report) => report.preset === preset);
    const rate = (some) => perThousand(some.length, lines);
    return [preset, { [CRASH_RULE]: rate(reports.filter(isCrash)), 'all rules': rate(reports) }];
  });
  console.log(`Reports per 1,000 lines in the fixed files, before each fix (${lines} lines)`);
  console.table(Object.fromEntries(rates));
}
