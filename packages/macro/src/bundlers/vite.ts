import { readOptions, type Options } from '../options';
import { MACRO_MODULE } from '../usage/signatures';
import { esbuildExpander } from './esbuild-plugin';
import { QUOTED_MODULE } from './expand';
import { expander, expandOrStop, importCheck, type Context } from './plugin';
import { ASTRO_ID, TEXT_ID, withoutQuery } from './script-id';

/** Vite 7 and later give their hooks this context, and Vite 8 names its Rolldown in it. */
type ConfigContext = { meta?: { rolldownVersion?: string } } | undefined;

/**
 * Expands an Astro file once Astro has compiled it. That keeps every expression as written, the template's too, but
 * moves exports such as `getStaticPaths` out of reach of a helper that was declared beside them.
 */
function astroExpander(options: Options): object {
  return {
    name: `${MACRO_MODULE}:astro`,
    transform: {
      filter: { id: ASTRO_ID, code: QUOTED_MODULE },
      handler(this: Context, code: string, id: string) {
        if (!ASTRO_ID.test(id) || TEXT_ID.test(id)) return undefined;
        return expandOrStop(this, code, { filename: withoutQuery(id), extension: 'ts' }, options);
      },
    },
  };
}

/** Expands the macro in Vite's dev server and build, and so in Vitest and Astro. */
function nil(given?: Partial<Options>): { name: string } {
  const options = readOptions(given);
  const common = { ...expander(options), ...importCheck };
  const plugin = {
    ...common,
    applyToEnvironment: () => [common, astroExpander(options)],
    // Vite bundles workers and pre-bundles dependencies with plugin lists of their own.
    config(this: ConfigContext) {
      const prebundling = this?.meta?.rolldownVersion
        ? { rolldownOptions: { plugins: [expander(options)] } }
        : { esbuildOptions: { plugins: [esbuildExpander(options)] } };
      return {
        worker: { plugins: () => [{ ...expander(options), ...importCheck }] },
        optimizeDeps: { exclude: [MACRO_MODULE], ...prebundling },
      };
    },
  };
  return plugin;
}

nil.default = nil;
export = nil;
