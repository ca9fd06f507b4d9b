import { transformFileSync } from '@babel/core';

/** The expansion of an example, as any Babel build with babel-plugin-macros would make it. */
export function compile(path) {
  return transformFileSync(path, { babelrc: false, configFile: false, plugins: ['babel-plugin-macros'] }).code;
}

export function execute(code) {
  return import(`data:text/javascript,${encodeURIComponent(code)}`);
}
