import type { ConfigAPI, PluginObj } from '@babel/core';
import { expandFile } from './expand';
import type { Babel } from './expand/host';
import { readOptions, type Options } from './options';

/** The macro as a plain Babel plugin, for builds without babel-plugin-macros. */
function nilPlugin(babel: Babel & ConfigAPI, given?: Partial<Options>): PluginObj {
  const options = readOptions(given);
  return {
    name: 'nil.macro',
    visitor: {
      Program(_program, { file, key }) {
        for (const { path } of expandFile({ babel, file, key }, options)) path.remove();
      },
    },
  };
}

export = nilPlugin;
