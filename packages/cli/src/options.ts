import { parseArgs } from 'node:util';
import { causeOf, UsageError } from './common/errors';
import type { Settings } from './common/results';
import { FORMATS, type FormatName } from './formats';

export const HELP = `Usage: nil-check [paths…] [options]

Finds null crashes in JavaScript, Flow, TypeScript, Vue and Svelte files. The default path is the current folder.

  --strict            also report what is likely, or merely inconsistent
  --fix               apply the fixes that cannot change behaviour
  --since REF         keep the reports on lines changed since a git ref, new files included
  --format NAME       ${Object.keys(FORMATS).join(', ')} (default: pretty)
  --max-warnings N    fail on more than N warnings (default: no limit)
  --ignore PATTERN    skip what this line of a .gitignore would; may repeat
  -h, --help
  -v, --version

Exit status: 0 no errors; 1 errors, or too many warnings; 2 a wrong call, or a file that could not be checked.
`;

export interface Options extends Settings {
  readonly paths: readonly string[];
  readonly ignore: readonly string[];
  readonly since: string | undefined;
  readonly format: FormatName;
  readonly maxWarnings: number;
  readonly help: boolean;
  readonly version: boolean;
}

const FLAGS = {
  strict: { type: 'boolean', default: false },
  fix: { type: 'boolean', default: false },
  since: { type: 'string' },
  format: { type: 'string', default: 'pretty' },
  'max-warnings': { type: 'string' },
  ignore: { type: 'string', multiple: true },
  help: { type: 'boolean', short: 'h', default: false },
  version: { type: 'boolean', short: 'v', default: false },
} as const;

const isFormat = (name: string): name is FormatName => Object.hasOwn(FORMATS, name);

export function readOptions(args: string[]): Options {
  let parsed;
  try {
    parsed = parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${causeOf(error).replace(/\.\s.*/s, '')}. See nil-check --help.`);
  }
  const { strict, format, 'max-warnings': limit, ignore = [], since, ...switches } = parsed.values;
  if (!isFormat(format)) {
    throw new UsageError(`Unknown format '${format}'. Choose from: ${Object.keys(FORMATS).join(', ')}.`);
  }
  if (limit !== undefined && !/^\d+$/.test(limit)) {
    throw new UsageError(`--max-warnings takes a whole number from 0, not '${limit}'.`);
  }
  // Each of these is what an unset shell variable gives.
  if (since === '') throw new UsageError('--since takes a git ref, and got an empty one.');
  if (parsed.positionals.includes('')) throw new UsageError('One of the paths is empty.');

  return {
    ...switches,
    paths: parsed.positionals.length > 0 ? parsed.positionals : ['.'],
    preset: strict ? 'strict' : 'recommended',
    maxWarnings: limit === undefined ? Infinity : Number(limit),
    format,
    ignore,
    since,
  };
}
