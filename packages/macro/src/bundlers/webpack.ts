import type { Options } from '../options';
import { plugin } from './plugin';

/** Expands the macro in a webpack build, before the loaders run. */
function nil(options?: Partial<Options>): { apply(compiler: unknown): void } {
  return plugin.webpack(options);
}

nil.default = nil;
export = nil;
