import { CRASH_RULE } from '../common/plugin';
import { readSource, splitLines } from '../files/source';
import { paint } from './colour';
import { frame, type Mark } from './frame';
import { count, isError, placeOf, reportsOf, totalsOf, type PlacedReport, type Run } from './run';
import { visible } from './text';

const isCrash = ({ ruleId }: PlacedReport): boolean => ruleId === CRASH_RULE;
const bySeverity = (a: PlacedReport, b: PlacedReport): number => b.severity - a.severity;

/** Crashes with their code, then the other reports on a line each, then the count. */
export function pretty(run: Run): string {
  const reports = reportsOf(run).sort(bySeverity);
  const linesOf = lineReader();
  const sections = [
    ...reports.filter(isCrash).map((report) => crash(run, report, linesOf)),
    reports.filter((report) => !isCrash(report)).map((report) => oneLine(run, report)),
    summary(run),
  ];
  const text = sections.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
  return `${text.join('\n\n')}\n`;
}

function heading(run: Run, report: PlacedReport): string {
  const level = isError(report) ? paint('red', 'error') : paint('yellow', 'warning');
  return `${paint('bold', placeOf(run, report))} ${level}`;
}

function oneLine(run: Run, report: PlacedReport): string {
  return `${heading(run, report)} ${visible(report.message)} ${paint('dim', report.ruleId)}`;
}

function crash(run: Run, report: PlacedReport, linesOf: (filePath: string) => string[]): string[] {
  const { origin } = report;
  const gutter = String(Math.max(report.line, origin?.line ?? 0)).length;
  const show = (mark: Mark & { filePath: string }): string[] => {
    const text = linesOf(mark.filePath)[mark.line - 1];
    return text === undefined ? [] : frame(text, mark, gutter);
  };
  const lines = [`${heading(run, report)} ${paint('dim', report.ruleId)}`, visible(report.message)];
  const use = show({ ...report, label: 'used here', style: 'red' });
  if (!origin || placeOf(run, origin) === placeOf(run, report)) return [...lines, ...use];

  const title = (place: { filePath: string }): string[] =>
    origin.filePath === report.filePath ? [] : [`  ${paint('cyan', placeOf(run, place))}`];
  const arises = show({ ...origin, label: `evidence: ${origin.kind}`, style: 'cyan' });
  return [...lines, ...title(origin), ...arises, ...title(report), ...use];
}

function lineReader(): (filePath: string) => string[] {
  const known = new Map<string, string[]>();
  return (filePath) => {
    try {
      if (!known.has(filePath)) known.set(filePath, splitLines(readSource(filePath).text));
    } catch {
      // A file that has gone since it was checked costs its frames, not its reports.
    }
    return known.get(filePath) ?? [];
  };
}

function summary(run: Run): string[] {
  const { errors, warnings, fixable, failures, checked } = totalsOf(run);
  const found = errors + warnings > 0 ? `${count(errors, 'error')} and ${count(warnings, 'warning')}` : 'No reports';
  const sentences = [`${found} in ${count(checked, 'file')}.`];
  if (run.fixed !== undefined) sentences.push(`Fixed ${count(run.fixed, 'file')}.`);
  else if (fixable > 0) sentences.push(`--fix mends ${fixable}.`);
  if (failures > 0) sentences.push(`Failed on ${count(failures, 'file')}.`);
  return [paint('bold', sentences.join(' '))];
}
