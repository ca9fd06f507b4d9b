import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';

const SAMPLE_SIZE = 50;

/** By rule and report: `[verdict, why]`. docs/precision.md defines the verdicts. */
const LABELS = JSON.parse(readFileSync(new URL('labels.json', import.meta.url), 'utf8'));

const hash = ({ id }) => createHash('sha1').update(id).digest('hex');

/** Counts the verdicts on a sample of a rule's reports. Ordering by hash keeps the sample steady as reports come and go. */
export function score(rule, reports) {
  const sample = reports.toSorted((a, b) => (hash(a) < hash(b) ? -1 : 1)).slice(0, SAMPLE_SIZE);
  const verdicts = { fault: 0, contradiction: 0, false: 0 };
  const unlabelled = [];
  for (const report of sample) {
    const [verdict] = LABELS[rule]?.[report.id] ?? [];
    if (verdict) verdicts[verdict]++;
    else unlabelled.push(report);
  }
  return { sampled: sample.length, verdicts, unlabelled };
}
