import { readFile } from 'node:fs/promises';
import type { Options } from '../options';
import { MACRO_MODULE } from '../usage/signatures';
import { expand, isSourceError } from './expand';
import { importsData, readScriptPath, SCRIPT_ID, TEXT_ID } from './script-id';
import { withInlineMap } from './source-map';

interface LoadRequest {
  path: string;
  suffix?: string;
  with?: { type?: string };
}

/** What we use of esbuild's `PluginBuild`. */
export interface Build {
  initialOptions: { loader?: Record<string, string> };
  onLoad(options: { filter: RegExp; namespace: string }, load: (request: LoadRequest) => unknown): void;
  onResolve(options: { filter: RegExp }, resolve: (request: { importer: string }) => unknown): void;
}

/** The loaders that never run a file. A script that `file`, `copy` or `dataurl` loads is run from its URL. */
const DATA_LOADERS = new Set(['text', 'json', 'base64', 'binary', 'empty']);

/** esbuild goes by the longest extension that has a loader: `.example.js` before `.js`. */
function loaderOf(path: string, loaders: Record<string, string> = {}): string {
  const [extension] = Object.keys(loaders)
    .filter((each) => path.endsWith(each))
    .sort((a, b) => b.length - a.length);
  return (extension && loaders[extension]) || 'default';
}

/** Loads each script on disk that uses the macro. Another namespace belongs to the plugin that made it. */
export function esbuildExpander(options: Options): { name: string; setup(build: Build): void } {
  return {
    name: MACRO_MODULE,
    setup(build) {
      build.onLoad({ filter: SCRIPT_ID, namespace: 'file' }, async ({ path, suffix = '', with: attributes }) => {
        const script = readScriptPath(path);
        if (!script || TEXT_ID.test(suffix) || importsData(attributes)) return undefined;
        if (DATA_LOADERS.has(loaderOf(path, build.initialOptions.loader))) return undefined;
        // A later plugin may have the content of a path that is not on disk. If none has, esbuild reports it.
        const code = await readFile(path, 'utf8').catch(() => '');
        try {
          const expansion = expand(code, script, { ...options, followsInputMap: true });
          // `default` is the loader that the build has for the file's extension.
          return expansion && { contents: withInlineMap(expansion), loader: 'default' };
        } catch (error) {
          if (!isSourceError(error)) throw error;
          const { line, column } = error.loc;
          return { errors: [{ text: error.message, location: { file: path, line, column } }] };
        }
      });
    },
  };
}
