import { census } from './census';
import { json } from './json';
import { pretty } from './pretty';
import type { Run } from './run';
import { sarif } from './sarif';

export const FORMATS = { pretty, json, sarif, census } satisfies Record<string, (run: Run) => string>;

export type FormatName = keyof typeof FORMATS;
