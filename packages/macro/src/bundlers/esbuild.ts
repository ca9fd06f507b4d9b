import type { Options } from '../options';
import { plugin } from './plugin';

/** Expands the macro in an esbuild build. */
function nil(options?: Partial<Options>): { name: string; setup(build: unknown): void | Promise<void> } {
  return plugin.esbuild(options);
}

nil.default = nil;
export = nil;
