import { readOptions } from '../options';
import { expand, isSourceError } from './expand';
import { readScriptPath, TEXT_ID } from './script-id';
import { joinMaps } from './source-map';

/** What we use of webpack's loader context. Turbopack has no `_module`. */
interface Context {
  resourcePath: string;
  resourceQuery?: string;
  loaders?: { path?: string }[];
  _module?: { type?: string };
  getOptions(): object;
  callback(error: Error | null, content?: string | Buffer, map?: object | string, meta?: unknown): void;
}

/** The module types that never run a file. A script of another asset type is run from its URL. */
const DATA_TYPES = new Set(['asset/source', 'asset/bytes', 'json']);

function isReadAsData({ resourceQuery = '', _module, loaders = [] }: Context): boolean {
  return (
    TEXT_ID.test(resourceQuery) ||
    DATA_TYPES.has(_module?.type ?? '') ||
    // `import text from '!raw-loader!./example.js'`
    loaders.some(({ path = '' }) => /[\\/]raw-loader[\\/]/.test(path))
  );
}

/** Expands the macro in Turbopack, Rspack or any other host of webpack loaders. It must be the first loader to run. */
function nilLoader(this: unknown, content: string | Buffer, map?: object | string, meta?: unknown): void {
  const context = this as Context;
  const settings = { ...readOptions(context.getOptions()), followsInputMap: false };
  const script = isReadAsData(context) ? undefined : readScriptPath(context.resourcePath);
  let expansion;
  try {
    expansion = script && expand(content.toString(), script, settings);
  } catch (error) {
    if (!isSourceError(error)) throw error;
    return context.callback(Object.assign(new Error(error.message), { stack: '', hideStack: true }));
  }
  if (!expansion) return context.callback(null, content, map, meta);
  context.callback(null, expansion.code, map ? joinMaps(expansion.map, map) : { ...expansion.map });
}

// So that a file which is not UTF-8 passes unchanged.
Object.assign(nilLoader, { raw: true });
export = nilLoader;
