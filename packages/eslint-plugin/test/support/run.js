import { transformSync } from '@babel/core';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** Compiles TypeScript, modules and the macro to a CommonJS script, as a user's build would. */
export function compile(code) {
  return transformSync(code, {
    filename: 'file.ts',
    babelrc: false,
    configFile: false,
    sourceType: 'unambiguous',
    plugins: code.includes('nil.macro') ? [require.resolve('nil.macro/babel')] : [],
    presets: [
      require.resolve('@babel/preset-typescript'),
      [require.resolve('@babel/preset-env'), { targets: { node: 'current' }, modules: 'commonjs' }],
    ],
  }).code;
}

/** Runs a module and gives its exports. `globals` are free variables for it to use. */
export function load(code, globals = {}) {
  const module = { exports: {} };
  const scope = { module, exports: module.exports, require, ...globals };
  new Function(...Object.keys(scope), compile(code))(...Object.values(scope));
  return module.exports;
}

/** What a call gives or throws, in a form that two calls can be compared by. */
export function outcome(action) {
  try {
    return { value: action() };
  } catch (error) {
    return { thrown: error.name };
  }
}
