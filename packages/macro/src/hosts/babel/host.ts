import type * as BabelCore from '@babel/core';
import type * as t from '@babel/types';
import { asMacroError, type Host } from '../../expand/host';

/** The Babel that runs the build. It may be another version than the one that this package depends on. */
export type Babel = Pick<typeof BabelCore, 'types' | 'template'>;

/** The file that Babel is compiling. */
export interface Build {
  babel: Babel;
  file: BabelCore.BabelFile;
}

export function hostOf({ babel: { types }, file }: Build): Host {
  return {
    program: file.path.node,
    childKeys: types.VISITOR_KEYS,
    looseNil: file.opts.assumptions?.noDocumentAll ?? false,
    isReserved: (name) => file.path.scope.hasUid(name),
    clone(node) {
      const copy = types.cloneNode(node);
      types.traverseFast(copy, (part) => void types.removeComments(part));
      return copy;
    },
    source: (node) => sourceOf(file, node),
    error: (node, message) => asMacroError(file.hub.buildError(node, message, SyntaxError), node),
  };
}

function sourceOf({ code, path }: Build['file'], node: t.Node): string {
  if (code && typeof node.start === 'number' && typeof node.end === 'number') return code.slice(node.start, node.end);
  // Another plugin made the node, or Babel was given a tree without its code. A path prints itself from its node alone.
  return path.toString.call({ node });
}
