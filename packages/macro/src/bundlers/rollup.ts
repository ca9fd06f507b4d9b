import { readOptions, type Options } from '../options';
import { expander, importCheck } from './plugin';

/** Expands the macro in a Rollup or Rolldown build, before the other plugins. */
function nil(options?: Partial<Options>): { name: string } {
  return { ...expander(readOptions(options)), ...importCheck };
}

nil.default = nil;
export = nil;
