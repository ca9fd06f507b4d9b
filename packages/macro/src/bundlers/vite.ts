import type { Options } from '../options';
import { MACRO_MODULE } from '../usage/signatures';
import { plugin } from './plugin';

/** Vite 7 and later give their hooks this context, and Vite 8 names its Rolldown in it. */
type ConfigContext = { meta?: { rolldownVersion?: string } } | undefined;

/** Expands the macro in Vite's dev server and build. */
function nil(options?: Partial<Options>): { name: string } {
  return {
    ...plugin.vite(options),
    // Vite bundles workers and pre-bundles dependencies with plugin lists of their own.
    config(this: ConfigContext) {
      const prebundling = this?.meta?.rolldownVersion
        ? { rolldownOptions: { plugins: [plugin.rolldown(options)] } }
        : { esbuildOptions: { plugins: [plugin.esbuild(options)] } };
      return {
        worker: { plugins: () => [plugin.vite(options)] },
        optimizeDeps: { exclude: [MACRO_MODULE], ...prebundling },
      };
    },
  };
}

nil.default = nil;
export = nil;
