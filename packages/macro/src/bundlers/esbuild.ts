import { readOptions, type Options } from '../options';
import { esbuildExpander, type Build } from './esbuild-plugin';
import { MODULE_REQUEST, unexpandedImport } from './expand';

/** Expands the macro in an esbuild build. */
function nil(options?: Partial<Options>): { name: string; setup(build: unknown): void | Promise<void> } {
  const { name, setup } = esbuildExpander(readOptions(options));
  return {
    name,
    setup(build: Build) {
      setup(build);
      build.onResolve({ filter: MODULE_REQUEST }, ({ importer }) => ({
        errors: [{ text: unexpandedImport(importer) }],
      }));
    },
  };
}

nil.default = nil;
export = nil;
