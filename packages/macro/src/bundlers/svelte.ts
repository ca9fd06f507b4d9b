import { readOptions, type Options } from '../options';
import { MACRO_MODULE } from '../usage/signatures';
import { expand } from './expand';

interface Preprocessor {
  name: string;
  markup(file: { content: string; filename?: string }): { code: string; map: object } | undefined;
}

/** A Svelte preprocessor, for a tool whose Svelte plugin reads each component from disk, as in esbuild and Bun. */
function nil(options?: Partial<Options>): Preprocessor {
  const settings = { ...readOptions(options), followsInputMap: false };
  return {
    name: MACRO_MODULE,
    markup: ({ content, filename = 'component.svelte' }) =>
      expand(content, { filename, extension: 'svelte' }, settings),
  };
}

nil.default = nil;
export = nil;
