// Reads what TypeScript 7 prints with `--pretty`. Only that style shows where a diagnostic ends, which is all that
// tells the report on `a.b` from the one on `a.b.c`.

/** Counted from zero. */
export interface Position {
  line: number;
  character: number;
}

export interface Location {
  /** As printed: relative to the current folder. */
  file: string;
  start: Position;
  end: Position;
}

export interface PrintedDiagnostic {
  kind: 'diagnostic';
  printed: string;
  location: Location | undefined;
  category: string;
  /** With its prefix: `TS2322`. */
  code: string;
  message: string;
}

/** A line with the time, from `--watch` or `--verbose`. */
export interface Status {
  kind: 'status';
  /** The escape codes that clear the screen, if it does. */
  clear: string;
  time: string;
  message: string;
}

export type Entry =
  | PrintedDiagnostic
  | Status
  | { kind: 'summary'; errors: number }
  /** A line of any other kind. */
  | { kind: 'text'; printed: string };

const STYLE = String.raw`\x1b\[\d+m`;
// A dot would stop at the other line ends, which can be part of a line here.
const REST = String.raw`[^\n]*`;
const INDENTED = String.raw`(?: {2}${REST}\n)*`;
const styled = (pattern: string): string => `${STYLE}${pattern}${STYLE}`;

const LOCATION = [`(?<file>${REST}?)`, String.raw`(?<line>\d+)`, String.raw`(?<column>\d+)`].map(styled).join(':');
const LABEL = styled('(?<category>[a-z]+)') + styled(String.raw` (?<code>[^\s:]+): `);
const FRAME = String.raw`\n(?<frame>(?:\x1b\[7m${REST}\n)+)\n`;
const RELATED = String.raw`(?: {2}${STYLE}${REST}\n${INDENTED}\n)*`;
const DIAGNOSTIC = String.raw`(?:${LOCATION} - )?${LABEL}(?<message>${REST}\n${INDENTED})(?:${FRAME}${RELATED})?`;

const CLEAR = String.raw`(?:\x1b\[\d?[JH])*`;
const STATUS = String.raw`(?<clear>${CLEAR})\[${styled(String.raw`(?<time>[^\x1b]+)`)}\] (?<status>(?:[^\n]+\n)+)\n`;
const TABLE = String.raw` *Errors {2}Files\n(?: *\d+ {2}${REST}\n)+\n`;
const SUMMARY = String.raw`\nFound (?<errors>\d+) errors?\b${REST}\n\n(?:${TABLE})?`;

const ENTRY = new RegExp([SUMMARY, STATUS, DIAGNOSTIC, String.raw`${REST}\n|[^\n]+`].join('|'), 'gy');

/** Splits output that is still arriving after its last status line. Up to there, every entry is complete. */
export function splitAtLastStatus(output: string): [complete: string, rest: string] {
  const last = [...output.matchAll(new RegExp(STATUS, 'g'))].at(-1);
  const end = last ? last.index + last[0].length : 0;
  return [output.slice(0, end), output.slice(end)];
}

export function readOutput(output: string): Entry[] {
  return [...output.matchAll(ENTRY)].map(({ 0: printed, groups = {} }): Entry => {
    const { errors, status, clear = '', time = '', code, category = '', message = '' } = groups;
    if (errors) return { kind: 'summary', errors: Number(errors) };
    if (status) return { kind: 'status', clear, time, message: status };
    if (code) return { kind: 'diagnostic', printed, location: readLocation(groups), category, code, message };
    return { kind: 'text', printed };
  });
}

const LAST_LINES = new RegExp(
  String.raw`${styled(String.raw` *(?<line>\d+)`)}${REST}\n${styled(' +')} ${styled('(?<underline> *~*)')}\n$`,
);

/** The frame's last line underlines the text as far as the diagnostic goes. */
function readLocation({ file, line, column, frame = '' }: Record<string, string | undefined>): Location | undefined {
  if (file === undefined) return undefined;
  const start = { line: Number(line) - 1, character: Number(column) - 1 };
  const last = LAST_LINES.exec(frame)?.groups;
  return { file, start, end: last ? { line: Number(last.line) - 1, character: last.underline?.length ?? 0 } : start };
}
