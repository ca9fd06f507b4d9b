// Node's `load` hook for ES modules, in the form that `module.register` takes and the one for `module.registerHooks`.
import files from 'node:fs/promises';
import { syncBuiltinESMExports, type LoadFnOutput, type LoadHook, type LoadHookContext } from 'node:module';
import { fileURLToPath } from 'node:url';
import { expandFile } from './expand-file';

/** CommonJS is left to the hook on `require`, which Node goes through for an `import` of it as well. */
const MODULE_FORMATS = new Set(['module', 'module-typescript']);

function expandLoaded(url: string, loaded: LoadFnOutput): LoadFnOutput {
  const { format, source } = loaded;
  if (!url.startsWith('file:') || source == null || !MODULE_FORMATS.has(format ?? '')) return loaded;
  const code = typeof source === 'string' ? source : new TextDecoder().decode(source);
  const expanded = expandFile(code, fileURLToPath(url));
  return expanded === undefined ? loaded : { ...loaded, source: expanded };
}

/**
 * For an `import` of CommonJS, tsx's hook reads the file itself and compiles it past recognition. Only hooks run on this
 * thread, so here every script that is read as text by its URL is expanded.
 */
export function initialize(): void {
  const { readFile } = files;
  files.readFile = (async (...args: Parameters<typeof readFile>) => {
    const [file] = args;
    const content = await readFile(...args);
    return (file instanceof URL && typeof content === 'string' && expandFile(content, fileURLToPath(file))) || content;
  }) as typeof readFile;
  syncBuiltinESMExports();
}

export const load: LoadHook = async (url, context, next) => expandLoaded(url, await next(url, context));

export function loadSync(
  url: string,
  context: LoadHookContext,
  next: (url: string, context: LoadHookContext) => LoadFnOutput,
): LoadFnOutput {
  return expandLoaded(url, next(url, context));
}
