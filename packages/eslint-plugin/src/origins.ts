// Where the nil behind a report comes from. ESLint's messages have no room for a second place.

interface Place {
  readonly filePath: string;
  readonly line: number;
  readonly column: number;
}

export interface Origin extends Place {
  /** The kind of evidence. */
  readonly kind: string;
}

type Report = Place & { readonly message: string };

/** Only the last file that had a report is remembered. */
let latest = { filePath: '', origins: new Map<string, Origin>() };

const keyOf = ({ line, column }: Place): string => `${line}:${column}`;

export function noteOrigin(report: Place, origin: Origin): void {
  if (latest.filePath !== report.filePath) latest = { filePath: report.filePath, origins: new Map() };
  latest.origins.set(keyOf(report), origin);
}

/** For a report of require-safe-navigation, in the thread that has just linted its file. Lines and columns start at 1. */
export function originOf(report: Report): Origin | undefined {
  const isOurs = latest.filePath === report.filePath && / (?:may be|is) (?:null|undefined)\b.*?: /.test(report.message);
  return isOurs ? latest.origins.get(keyOf(report)) : undefined;
}
