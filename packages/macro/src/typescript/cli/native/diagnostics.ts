// Diagnostics that `tsc` did not print itself: ours, and those of a draft.
import { relative, resolve, sep } from 'node:path';
import type { Draft } from '../../draft/draft';
import type { Finding } from '../../finding';
import type { Api, ApiDiagnostic } from './api';
import type { PrintedDiagnostic } from './output';
import type { TextFile } from './text-file';

export function createError(file: TextFile, finding: Finding, text: string): PrintedDiagnostic {
  const start = file.positionOf(finding.start);
  const location = { file: slashed(relative('.', file.fileName)), start, end: file.positionOf(finding.end) };
  const code = `TS${finding.code}`;
  const printed = `${location.file}:${start.line + 1}:${start.character + 1} - error ${code}: ${text}\n\n`;
  return { kind: 'diagnostic', printed, location, category: 'error', code, message: `${text}\n` };
}

/** Moves a diagnostic, and what it refers to, from a draft to the file as written. */
export function relocate(diagnostic: ApiDiagnostic, file: TextFile, draft: Draft): ApiDiagnostic {
  if (diagnostic.fileName === undefined || resolve(diagnostic.fileName) !== file.fileName) return diagnostic;
  const { start, end } = draft.originOf({ start: diagnostic.pos, end: diagnostic.end });
  const startPosition = file.positionOf(start);
  const endPosition = file.positionOf(end);
  return {
    ...diagnostic,
    startPosition,
    endPosition,
    sourceLines: framedLines(startPosition.line, endPosition.line).map((line) => ({ line, text: file.lineText(line) })),
    relatedInformation: diagnostic.relatedInformation?.map((related) => relocate(related, file, draft)),
  };
}

/** The diagnostic as `tsc --pretty` would print it. */
export function print(api: Api, diagnostic: ApiDiagnostic): string {
  const text = api.formatDiagnosticsWithColorAndContext([diagnostic], {
    getCurrentDirectory: () => slashed(process.cwd()),
    getCanonicalFileName: (fileName) => fileName,
    getNewLine: () => '\n',
  });
  return `${text}\n`;
}

/** A code frame shows the first two and the last two lines of a span. */
function framedLines(first: number, last: number): number[] {
  return [...new Set([first, first + 1, last - 1, last])].filter((line) => first <= line && line <= last);
}

function slashed(path: string): string {
  return path.replaceAll(sep, '/');
}
