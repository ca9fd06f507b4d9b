import type { ConfigAPI, PluginObj, PluginPass } from '@babel/core';
import type * as t from '@babel/types';
import { expandInBuild } from './hosts/babel';
import type { Babel } from './hosts/babel/host';
import { readOptions, type Options } from './options';
import { loadedModule } from './tree/places';
import { MACRO_MODULE } from './usage/signatures';

/** The macro as a plain Babel plugin, for builds without babel-plugin-macros. */
function nilPlugin(
  babel: Babel & ConfigAPI,
  given?: Partial<Options>,
): PluginObj<PluginPass & { isFinished?: boolean }> {
  const options = readOptions(given);

  function expand(file: PluginPass['file']): boolean {
    const expanded = expandInBuild({ babel, file }, options);
    for (const path of expanded?.imports ?? []) path.remove();
    return expanded?.isFinished ?? false;
  }

  return {
    name: MACRO_MODULE,
    // Before any plugin's visitor, wherever this one is listed. To React Compiler, `nil(a.b.c)` is a read that it may move.
    pre(file) {
      if (!file.code || file.code.includes(MACRO_MODULE)) this.isFinished = expand(file);
    },
    visitor: {
      Program(program, { file, isFinished }) {
        // An earlier plugin may have added an import.
        if (program.node.body.some(loadsMacro)) expand(file);
        else if (isFinished) program.skip();
      },
    },
  };
}

function loadsMacro(statement: t.Statement): boolean {
  const loaders =
    statement.type === 'VariableDeclaration' ? statement.declarations.map(({ init }) => init) : [statement];
  return loaders.some((node) => {
    const source = node && loadedModule(node);
    return source?.type === 'StringLiteral' && source.value === MACRO_MODULE;
  });
}

export = nilPlugin;
