import { inspect } from 'node:util';
import type { Context } from './create-rule';

/** What a project says under `settings.nil`. */
export interface Settings {
  /** How rewrites are written in a file that does not import the macro yet. */
  style: 'native' | 'macro';
  /** Names of functions whose result may be nil. */
  mayReturnNil: readonly string[];
  /** Names of functions that throw unless their first argument is truthy. */
  assertions: readonly string[];
  /** Whether the files that a file imports are read for evidence. */
  otherFiles: boolean;
}

const DEFAULTS: Settings = { style: 'native', mayReturnNil: [], assertions: [], otherFiles: true };

export function readSettings(context: Pick<Context, 'settings'>): Settings {
  const given: unknown = context.settings.nil;
  if (given === undefined) return DEFAULTS;
  if (typeof given !== 'object' || given === null || Array.isArray(given)) throw invalid('nil', 'an object', given);

  const unknownKey = Object.keys(given).find((key) => !Object.hasOwn(DEFAULTS, key));
  if (unknownKey !== undefined) {
    throw new Error(`settings.nil.${unknownKey} is not a setting. Use ${Object.keys(DEFAULTS).join(', ')}.`);
  }

  const {
    style = DEFAULTS.style,
    mayReturnNil = [],
    assertions = [],
    otherFiles = true,
  } = given as Record<string, unknown>;
  if (style !== 'native' && style !== 'macro') throw invalid('nil.style', "'native' or 'macro'", style);
  if (typeof otherFiles !== 'boolean') throw invalid('nil.otherFiles', 'true or false', otherFiles);
  return {
    style,
    mayReturnNil: names('mayReturnNil', mayReturnNil),
    assertions: names('assertions', assertions),
    otherFiles,
  };
}

function names(key: keyof Settings, value: unknown): string[] {
  if (Array.isArray(value) && value.every((name) => typeof name === 'string' && name !== '')) return value;
  throw invalid(`nil.${key}`, 'a list of function names', value);
}

function invalid(path: string, expected: string, value: unknown): Error {
  return new Error(`settings.${path} must be ${expected}, but it is ${inspect(value)}.`);
}
