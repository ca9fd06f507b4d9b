import type { Options } from '../options';
import { plugin } from './plugin';

/** Expands the macro in a Rollup build. List it before the plugins that compile TypeScript or JSX. */
function nil(options?: Partial<Options>): { name: string } {
  return plugin.rollup(options);
}

nil.default = nil;
export = nil;
