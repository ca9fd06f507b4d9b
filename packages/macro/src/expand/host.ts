import type * as BabelCore from '@babel/core';
import type * as t from '@babel/types';

/** The Babel that runs the build. It may be another version than the one that this package depends on. */
export type Babel = Pick<typeof BabelCore, 'types' | 'template'>;

/** The file that Babel is compiling. */
export interface Host {
  babel: Babel;
  file: BabelCore.BabelFile;
  /** The key of the plugin that runs the macro, when other plugins may run too. */
  key?: string;
}

/** An error with a code frame on `node`. babel-plugin-macros passes one of this name on without adding to it. */
export function buildError({ file }: Host, node: t.Node, message: string): Error {
  const error = file.hub.buildError(node, message, SyntaxError);
  return Object.assign(error, { name: 'MacroError' }, node.loc && { loc: node.loc.start });
}

export function sourceOf({ file }: Host, node: t.Node): string {
  if (file.code && typeof node.start === 'number' && typeof node.end === 'number')
    return file.code.slice(node.start, node.end);
  // Another plugin made the node, or Babel was given a tree without its code. A path prints itself from its node alone.
  return file.path.toString.call({ node });
}
