import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { transformSync } from '@babel/core';

export const require = createRequire(import.meta.url);
export const OUTPUTS = ['ternary', 'native'];
export const IMPORT = "import nil from 'nil.macro';";

/** The way in that stands for all bundler plugins: the edit of a file's text. */
export const TEXT = 'text';

/** What a bundler plugin makes of a file. */
export function editText(code, { output = 'ternary', filename = 'input.js' } = {}) {
  const script = { filename, extension: filename.split('.').at(-1) };
  return require('../../dist/bundlers/transform.js').transform(code, script, { output, followsInputMap: false });
}

/** Compiles a whole file. Options other than `output` and `plugin`, the way in, go to Babel. */
export function transform(
  code,
  { output, plugin = 'babel-plugin-macros', filename = 'input.js', plugins = [], ...options } = {},
) {
  const settings = output ? { output } : {};
  const edited = plugin === TEXT ? editText(code, { output, filename }) : undefined;
  if (edited && plugins.length === 0 && !options.presets) return edited;
  const ours = edited ? [] : [[plugin, plugin === 'babel-plugin-macros' ? { nil: settings } : settings]];
  return transformSync(edited?.code ?? code, {
    filename: fileURLToPath(new URL(filename, import.meta.url)),
    babelrc: false,
    configFile: false,
    browserslistConfigFile: false,
    highlightCode: false,
    compact: false,
    plugins: [...ours, ...plugins],
    ...options,
  });
}

/** The expansion of code that has `nil` in scope. */
export function expand(code, options) {
  return transform(`${IMPORT}${code}`, options).code;
}

/** Turns a function body into a strict function of `names`. */
export function toFunction(body, names = []) {
  return new Function(...names, `'use strict';\n${body}`);
}

/** Expands a function body and runs it, with `globals` as free variables. */
export function run(body, globals = {}, options = {}) {
  const code = expand(`function main() {${body}\n}`, options).replace(/^export \{\};$/m, '');
  return toFunction(`${code}\nreturn main();`, Object.keys(globals))(...Object.values(globals));
}

/** As `forEachOutput`, through Babel and through the edit of the text. `tests` also gets the way in, as `plugin`. */
export function forEachWay(title, tests) {
  forEachOutput(title, tests);
  forEachOutput(`${title}, as text`, tests, TEXT);
}

/** Declares the same tests for each output. `tests` gets `run` and `expand` for that output. */
export function forEachOutput(title, tests, plugin = undefined) {
  for (const output of OUTPUTS) {
    describe(`${title} (${output})`, () =>
      tests({
        output,
        plugin,
        run: (body, globals, options) => run(body, globals, { output, plugin, ...options }),
        value: (expression, globals, options) => run(`return ${expression};`, globals, { output, plugin, ...options }),
        expand: (code, options) => expand(code, { output, plugin, ...options }),
      }));
  }
}
