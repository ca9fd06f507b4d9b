import { createUnplugin, type UnpluginMessage } from 'unplugin';
import { readOptions, type Options } from '../options';
import { MACRO_MODULE } from '../usage/signatures';
import { readScriptId, SCRIPT_ID, TEXT_ID } from './script-id';
import { transform } from './transform';

const QUOTED_MODULE = new RegExp(`['"]${MACRO_MODULE.replace('.', '\\.')}['"]`);

/** The plugin for every bundler. The bundler tests the filter, so a file that never names the macro is not parsed. */
export const plugin = createUnplugin<Partial<Options> | undefined, false>((given, { framework }) => {
  // The other bundlers join our map to the file's own, or never read that one.
  const settings = { ...readOptions(given), followsInputMap: framework === 'esbuild' };
  return {
    name: MACRO_MODULE,
    // Before types, JSX or `?.` are compiled, so that messages quote the code as it was written.
    enforce: 'pre',
    transform: {
      filter: { id: { include: SCRIPT_ID, exclude: TEXT_ID }, code: QUOTED_MODULE },
      handler(code, id) {
        const script = readScriptId(id);
        try {
          return script && transform(code, script, settings);
        } catch (error) {
          if (!isSourceError(error)) throw error;
          return void this.error({ message: error.message, loc: { file: script?.filename, ...error.loc } });
        }
      },
    },
    // `default` is the loader that the build has for the file's extension.
    esbuild: { onLoadFilter: SCRIPT_ID, loader: 'default' },
  };
});

/** A fault in the user's code, whose message has a code frame. Our stack would only be in its way. */
function isSourceError(error: unknown): error is SyntaxError & Required<Pick<UnpluginMessage, 'loc'>> {
  return error instanceof SyntaxError && 'loc' in error;
}
