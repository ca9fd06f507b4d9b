// Precision: the verdicts on a random sample of the reports. docs/precision.md defines the verdicts.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { PRESETS } from './lint.mjs';
import { groupBy, perThousand, share } from './tables.mjs';

const VERDICTS = ['fault', 'contradiction', 'false'];

/** The rules that say something about the program, which can be right or wrong. */
const JUDGED_RULES = [
  'require-safe-navigation',
  'no-unnecessary-safe-navigation',
  'no-falsy-fallback',
  'no-swallowed-type-error',
];

/**
 * By rule and report id: `[verdict, why?]`. The analysis was mended with the `tuned` reports in sight, and no `fresh`
 * one has led to a change. Move a label from the second file to the first as soon as it does.
 */
const LABELS = ['tuned', 'fresh'].map((batch) => ({
  batch,
  byRule: JSON.parse(readFileSync(new URL(`labels/${batch}.json`, import.meta.url), 'utf8')),
}));

export function withLabel(report) {
  for (const { batch, byRule } of LABELS) {
    const [verdict] = byRule[report.rule]?.[report.id] ?? [];
    if (verdict === undefined) continue;
    if (!VERDICTS.includes(verdict)) throw new Error(`Unknown verdict '${verdict}' on ${report.id}.`);
    return { ...report, verdict, batch };
  }
  return report;
}

/** Ordering by hash keeps the sample steady as other reports come and go. */
export function sampleOf(reports, { seed, size }) {
  return reports
    .map((report) => ({ report, hash: createHash('sha1').update(`${seed}${report.id}`).digest('hex') }))
    .sort((a, b) => (a.hash < b.hash ? -1 : 1))
    .slice(0, size)
    .map(({ report }) => report);
}

function tally(reports, sample) {
  const labelled = sample.filter(({ verdict }) => verdict);
  const count = (name) => share(labelled.filter(({ verdict }) => verdict === name).length, labelled.length);
  return {
    ...Object.fromEntries(VERDICTS.map((name) => [name, count(name)])),
    labelled: labelled.length,
    sampled: sample.length,
    ...(reports && { reports: reports.length }),
  };
}

/** Prints the verdicts by rule and preset, on reports that went through `withLabel`. Returns the sampled that have none. */
export function printPrecision(allReports, lines, sampling) {
  const unlabelled = new Map();
  for (const rule of JUDGED_RULES) {
    const byPreset = groupBy(
      allReports.filter((report) => report.rule === rule),
      ({ preset }) => preset,
    );
    const recommended = new Set(byPreset.get('recommended')?.map(({ id }) => id));
    const isAdded = ({ id }) => !recommended.has(id);

    for (const preset of PRESETS) {
      const reports = byPreset.get(preset) ?? [];
      if (reports.length === 0) continue;
      if (preset === 'strict' && !reports.some(isAdded)) {
        console.log(`${rule} under strict: no further reports`);
        continue;
      }
      const sample = sampleOf(reports, sampling);
      const part = (test) => tally(reports.filter(test), sample.filter(test));
      const labelledAs = (name) => sample.filter(({ batch }) => batch === name);
      const kinds = [...groupBy(reports, ({ kind }) => kind)].sort(([, a], [, b]) => b.length - a.length);

      console.log(`\n${rule} under ${preset}: ${perThousand(reports.length, lines)} per 1,000 of ${lines} lines`);
      console.table({
        all: tally(reports, sample),
        ...Object.fromEntries(LABELS.map(({ batch }) => [`labels: ${batch}`, tally(undefined, labelledAs(batch))])),
        ...(preset === 'strict' && { 'added by strict': part(isAdded) }),
        ...Object.fromEntries(kinds.map(([name]) => [`kind: ${name}`, part(({ kind }) => kind === name)])),
      });
      for (const report of sample) if (!report.verdict) unlabelled.set(`${rule} ${report.id}`, report);
    }
  }
  return [...unlabelled.values()];
}
