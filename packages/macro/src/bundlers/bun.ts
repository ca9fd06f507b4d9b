import { readFileSync } from 'node:fs';
import { readOptions, type Options } from '../options';
import { MACRO_MODULE } from '../usage/signatures';
import { macroFilesFilter } from './bun-filter';
import { expand, MODULE_REQUEST, unexpandedImport } from './expand';
import { importsData, readScriptId, SCRIPT_ID } from './script-id';
import { withInlineMap } from './source-map';

interface Plugin {
  name: string;
  setup(builder: unknown): void;
}

interface Runtime {
  version: string;
  semver: { satisfies(version: string, range: string): boolean };
  plugin(plugin: Plugin): void;
  resolveSync(request: string, folder: string): string;
}

interface Import {
  path: string;
  importer: string;
  resolveDir: string;
  with?: { type?: string };
}

/** What we use of Bun's `PluginBuilder`. Only `Bun.build` gives a loader with each file. */
interface Builder {
  onLoad(
    options: { filter: RegExp; namespace: string },
    load: (file: { path: string; loader?: string }) => unknown,
  ): void;
  onResolve(options: { filter: RegExp }, resolve: (request: Import) => unknown): void;
}

const { Bun } = globalThis as { Bun?: Runtime };
const SCRIPT_LOADERS = new Set(['js', 'jsx', 'ts', 'tsx']);

function load(id: string, options: Options): { contents: string } | undefined {
  const script = readScriptId(id);
  const settings = { ...options, followsInputMap: true };
  const expansion = script && expand(readFileSync(script.filename, 'utf8'), script, settings);
  return expansion && { contents: withInlineMap(expansion) };
}

/** Expands the macro in `Bun.build`. */
function nil(given?: Partial<Options>): Plugin {
  const options = readOptions(given);
  return {
    name: MACRO_MODULE,
    setup(builder: Builder) {
      // Bun tells the attributes of an import when it resolves it, and not when it loads it.
      const data = new Set<string | undefined>();
      builder.onResolve({ filter: /^[./]/ }, ({ path, resolveDir, with: attributes }) => {
        if (importsData(attributes)) data.add(Bun?.resolveSync(path, resolveDir));
      });
      builder.onResolve({ filter: MODULE_REQUEST }, ({ importer }) => {
        throw new Error(unexpandedImport(importer));
      });
      builder.onLoad({ filter: SCRIPT_ID, namespace: 'file' }, ({ path, loader = 'js' }) =>
        SCRIPT_LOADERS.has(loader) && !data.has(path) ? load(path, options) : undefined,
      );
    },
  };
}

// `bun --preload nil.macro/bun` only loads this file.
Bun?.plugin({
  name: MACRO_MODULE,
  setup(builder: Builder) {
    const options = readOptions({});
    if (Bun.semver.satisfies(Bun.version, '>=1.5.0')) {
      return builder.onLoad({ filter: SCRIPT_ID, namespace: 'file' }, ({ path }) => load(path, options));
    }
    builder.onLoad({ filter: macroFilesFilter(process.cwd()), namespace: 'file' }, ({ path }) => ({
      // Without an export, these versions take a strict file for CommonJS, and never run it.
      contents: `${load(path, options)?.contents ?? readFileSync(path, 'utf8')}\nexport {};`,
    }));
  },
});

nil.default = nil;
export = nil;
