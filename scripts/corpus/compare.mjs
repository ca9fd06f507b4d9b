// node scripts/corpus/compare.mjs before.json after.json
// Lists what differs between two runs of `npm run corpus -- --json`, in the parts that both have. Exits with 1 if any does.
import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';

const files = process.argv.slice(2);
if (files.length !== 2) {
  console.error('Name two files: node scripts/corpus/compare.mjs before.json after.json');
  process.exit(2);
}
const [before, after] = files.map((file) => JSON.parse(readFileSync(file, 'utf8')));

const byPlace = ({ reports }) =>
  new Map(reports.map((report) => [`${report.preset} ${report.rule} ${report.id} ${report.code.length}`, report]));
const edits = ({ fix, suggestions = [] }) => [fix, suggestions.map((suggestion) => suggestion.fix)];
const show = ({ preset, rule, id, verdict, message }) =>
  `${preset} ${rule} ${id} ${verdict ? `(${verdict}) ` : ''}${message}`;

function* differences(old, now) {
  const [oldReports, newReports] = [byPlace(old), byPlace(now)];
  for (const [place, report] of oldReports) if (!newReports.has(place)) yield `gone      ${show(report)}`;
  for (const [place, report] of newReports) {
    const was = oldReports.get(place);
    if (!was) yield `new       ${show(report)}`;
    else if (!isDeepStrictEqual(edits(was), edits(report))) yield `fixes     ${show(report)}`;
    else if (was.message !== report.message) yield `reworded  ${show(report)}`;
  }
  for (const { repo, fix, file, expression, found } of now.fixes ?? []) {
    const was = old.fixes.find((other) => other.fix === fix && other.file === file)?.found ?? found;
    for (const preset of Object.keys({ ...was, ...found })) {
      if (Boolean(was[preset]) === Boolean(found[preset])) continue;
      yield `${found[preset] ? 'found' : 'lost '}     ${preset} ${repo}@${fix.slice(0, 10)} ${file} ${expression}`;
    }
  }
}

for (const part of Object.keys(before).filter((name) => name in after)) {
  const lines = [...differences(before[part], after[part])].sort();
  console.log([`== ${part}: ${lines.length} differences`, ...lines].join('\n'));
  if (lines.length > 0) process.exitCode = 1;
}
