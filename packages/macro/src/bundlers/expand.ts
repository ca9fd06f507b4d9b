// What every way in outside Babel calls.
import path from 'node:path';
import { MACRO_MODULE } from '../usage/signatures';
import type * as Components from './components';
import { isComponent, type Script } from './script-id';
import type { Expansion } from './source-map';
import type * as Transform from './transform';

export const QUOTED_MODULE = /['"]nil\.macro['"]/;
export const MODULE_REQUEST = /^nil\.macro$/;

/** Our own files name the macro, and a hook on loading meets them while it loads the transform. */
const OWN_FOLDER = path.dirname(__dirname) + path.sep;

/** Expands a script or a component. A file that never names the macro is not parsed, and the parser is not loaded. */
export function expand(code: string, script: Script, settings: Transform.TransformSettings): Expansion | undefined {
  if (!QUOTED_MODULE.test(code) || script.filename.startsWith(OWN_FOLDER)) return undefined;
  /* eslint-disable @typescript-eslint/no-require-imports */
  const result = isComponent(script)
    ? (require('./components') as typeof Components).transformComponent(code, script, settings)
    : (require('./transform') as typeof Transform).transform(code, script, settings);
  /* eslint-enable @typescript-eslint/no-require-imports */
  return result.code === code ? undefined : (result as Expansion);
}

/** A fault in the user's code, whose message has a code frame. Our stack would only be in its way. */
export function isSourceError(error: unknown): error is SyntaxError & { loc: { line: number; column: number } } {
  return error instanceof SyntaxError && 'loc' in error;
}

/** Why a build stops when it meets an import of the macro after the expansion has had its turn. */
export function unexpandedImport(importer = 'A module'): string {
  return (
    `${importer} imports ${MACRO_MODULE}, which was not expanded there. ` +
    `Either it is not a script that the plugin reads, or another plugin loads it or adds the import. ` +
    `Use the macro in a .js or .ts file that imports it, and import the result from that file.`
  );
}
