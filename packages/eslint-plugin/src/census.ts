import type { TSESLint } from '@typescript-eslint/utils';
import path from 'node:path';

type Message = TSESLint.ESLint.LintMessage & { messageId?: string };
type Result = { filePath: string; messages: Message[] };
type Row = readonly [label: string, ...counts: (string | number)[]];

const PREFIX = 'nil/';
const FILES_SHOWN = 10;

/** An ESLint formatter: the plugin's reports by rule and idiom, and the files with most. */
export default function census(results: readonly Result[], { cwd = process.cwd() }: { cwd?: string } = {}): string {
  const files = results
    .map(({ filePath, messages }) => ({ name: path.relative(cwd, filePath), reports: messages.filter(isOurs) }))
    .filter(({ reports }) => reports.length > 0)
    .sort((a, b) => b.reports.length - a.reports.length || compareText(a.name, b.name));
  const reports = files.flatMap((file) => file.reports);
  const unread = results.filter(({ messages }) => messages.some(({ fatal }) => fatal)).length;

  const sections = [
    `nil census: ${count(reports.length, 'report')} in ${files.length} of ${count(results.length, 'file')}`,
  ];
  if (reports.length > 0) {
    const worst = files.slice(0, FILES_SHOWN).map((file) => tally(file.name, file.reports));
    sections.push(table('Rule and idiom', ruleRows(reports)), table('Files with most', worst));
  }
  if (unread > 0) sections.push(`Not counted: ${count(unread, 'file')} that ESLint could not parse.`);
  return `${sections.join('\n\n')}\n`;
}

function isOurs({ ruleId }: Message): boolean {
  return ruleId?.startsWith(PREFIX) === true;
}

function ruleRows(reports: readonly Message[]): Row[] {
  return groups(reports, ({ ruleId }) => ruleId?.slice(PREFIX.length)).flatMap(([rule, ofRule]) => [
    tally(rule, ofRule),
    ...groups(ofRule, ({ messageId }) => messageId).map(([idiom, ofIdiom]) => tally(`  ${idiom}`, ofIdiom)),
  ]);
}

/** The largest group first. */
function groups(reports: readonly Message[], keyOf: (report: Message) => string | undefined): [string, Message[]][] {
  const byKey = new Map<string, Message[]>();
  for (const report of reports) {
    const key = keyOf(report) ?? 'other';
    const group = byKey.get(key) ?? [];
    group.push(report);
    byKey.set(key, group);
  }
  return [...byKey].sort(([keyA, a], [keyB, b]) => b.length - a.length || compareText(keyA, keyB));
}

function tally(label: string, reports: readonly Message[]): Row {
  const suggested = reports.filter(({ fix, suggestions }) => !fix && suggestions?.length);
  return [label, reports.length, reports.filter(({ fix }) => fix).length, suggested.length];
}

function table(title: string, body: readonly Row[]): string {
  const rows: Row[] = [[title, 'reports', 'autofix', 'suggest'], ...body];
  const width = Math.max(...rows.map(([label]) => label.length));
  const line = ([label, ...counts]: Row): string =>
    label.padEnd(width) + counts.map((cell) => String(cell).padStart(9)).join('');
  return rows.map(line).join('\n');
}

function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

/** The same order in every locale. */
function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
