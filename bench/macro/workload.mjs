import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { transformSync } from '@babel/core';

const CACHE = new URL('../../.cache/bench/', import.meta.url);

/** The parser that is guarded, and that then parses its own source. */
export const ACORN = readFileSync(fileURLToPath(import.meta.resolve('acorn')), 'utf8');

export const pathOf = (name) => fileURLToPath(new URL(name, CACHE));
export const load = (name) => readFileSync(pathOf(name), 'utf8');

export function save(name, code) {
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(pathOf(name), code);
  return name;
}

/** Stands for the other plugins of a build: it visits every identifier and changes nothing. */
const bystander = () => ({ visitor: { Identifier() {} } });

const PLUGINS = {
  macros: ['babel-plugin-macros'],
  plugin: ['nil.macro/babel'],
  babel: ['@babel/plugin-transform-optional-chaining'],
};

/** @param setup A key of PLUGINS, with `+` after it to run beside another plugin. */
export function build(code, setup) {
  const plugins = [...PLUGINS[setup.replace('+', '')], ...(setup.endsWith('+') ? [bystander] : [])];
  return transformSync(code, {
    filename: pathOf('input.mjs'),
    babelrc: false,
    configFile: false,
    compact: false,
    plugins,
  }).code;
}
