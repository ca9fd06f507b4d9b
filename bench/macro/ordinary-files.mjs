import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { wrapChains } from '../../packages/macro/test/support/wrap-chains.mjs';

const COUNT = 20;
const USES = 3;

/** ESLint's rules, or the folder that SOURCES names. */
const FOLDER =
  process.env.SOURCES ?? path.join(path.dirname(createRequire(import.meta.url).resolve('eslint')), 'rules');

/** Files of a few hundred lines with three guarded chains each, written with the macro and with `?.`. */
export function ordinaryFiles() {
  const sources = readdirSync(FOLDER, { recursive: true })
    .filter((name) => /\.jsx?$/.test(name))
    .sort()
    .map((name) => readFileSync(path.join(FOLDER, name), 'utf8'))
    .filter((source) => source.split('\n').length >= 200 && source.split('\n').length <= 500);
  return spread(sources, COUNT).map((source) => {
    const chosen = new Set(spread([...Array(wrapChains(source).chains).keys()], USES));
    const [macro, native] = ['macro', 'native'].map((style) => wrapChains(source, style, chosen).code);
    return { macro, native };
  });
}

/** Some items, at even steps. */
function spread(items, count) {
  return Array.from({ length: count }, (_, index) => items[Math.floor(((index + 0.5) * items.length) / count)]);
}
