// Prints entries as TypeScript 7 does, in either of its styles.
import { resolve } from 'node:path';
import type { CommandLine } from '../command-line';
import type { Location, PrintedDiagnostic, Status } from './output';

export interface Style {
  diagnostic(diagnostic: PrintedDiagnostic): string;
  status(status: Status): string;
  summary(errors: PrintedDiagnostic[]): string;
}

export const PLAIN: Style = {
  diagnostic({ location, category, code, message }) {
    const place = location ? `${location.file}(${location.start.line + 1},${location.start.character + 1}): ` : '';
    return `${place}${category} ${code}: ${message}`;
  },
  status: ({ clear, time, message }) => `${clear}${time} - ${message}\n`,
  summary: () => '',
};

const PRETTY: Style = {
  diagnostic: ({ printed }) => printed,
  status: ({ clear, time, message }) => `${clear}[${grey(time)}] ${message}\n`,
  summary(errors) {
    if (errors.length === 0) return '';
    const found = `\nFound ${countErrors(errors.length)}`;
    const files = tally(errors.flatMap(({ location }) => location ?? []));
    const [first] = files;
    if (!first) return `${found}.\n\n`;
    if (errors.length === 1) return `${found} in ${first.place}\n\n`;
    if (files.length === 1) return `${found} in the same file, starting at: ${first.place}\n\n`;
    const rows = files.map(({ count, place }) => `${String(count).padStart('Errors'.length)}  ${place}\n`);
    return `${found} in ${files.length} files.\n\nErrors  Files\n${rows.join('')}\n`;
  },
};

/** The style that `tsc` would choose if it were run in our place. */
export function styleFor(command: CommandLine): Style {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  const isColourTerminal = !NO_COLOR && TERM !== 'dumb' && process.stdout.isTTY;
  const byDefault = FORCE_COLOR === undefined ? isColourTerminal : /^([123]?|true)$/.test(FORCE_COLOR);
  return (command.flag('pretty') ?? byDefault) ? PRETTY : PLAIN;
}

export function countErrors(count: number): string {
  return count === 1 ? '1 error' : `${count} errors`;
}

/** For each file, in the order of their paths: how many errors it has, and where the first is. */
function tally(locations: Location[]): { count: number; place: string }[] {
  const files = new Map<string, { count: number; place: string }>();
  for (const { file, start } of locations) {
    const row = files.get(resolve(file)) ?? { count: 0, place: file + grey(`:${start.line + 1}`) };
    files.set(resolve(file), { ...row, count: row.count + 1 });
  }
  return [...files].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, row]) => row);
}

function grey(text: string): string {
  return `\x1b[90m${text}\x1b[0m`;
}
