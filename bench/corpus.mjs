import { readOptions } from '../scripts/corpus/options.mjs';

const { CLONES, CACHE } = process.env;

/** Where the applications come from. CLONES and CACHE are the corpus's --clones and --cache. */
export const corpus = readOptions([...(CLONES ? ['--clones', CLONES] : []), ...(CACHE ? ['--cache', CACHE] : [])]);
