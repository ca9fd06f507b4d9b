import type * as t from '@babel/types';
import type { ChildKeys, Place } from '../tree/places';

/** What the expansion needs of whatever runs it: a Babel build, an edit of the text, or the type check. */
export interface Host {
  program: t.Program;
  /** From the Babel that made the tree, which may be another version than ours. */
  childKeys: ChildKeys;
  /** Babel's `noDocumentAll` assumption. */
  looseNil: boolean;
  /** Whether another tool has claimed a name that is not in the tree yet. */
  isReserved(name: string): boolean;
  /** The node for a second place in the output, without its comments. */
  clone<Node extends t.Node>(node: Node): Node;
  source(node: t.Node): string;
  /** Sees each place outside types, before anything is changed. */
  visit?(place: Place): void;
  /** An error with a code frame on `node`. */
  error(node: t.Node, message: string): Error;
}

/** babel-plugin-macros passes an error of this name on without adding to it. */
export function asMacroError(error: Error, { loc }: t.Node): Error {
  return Object.assign(error, { name: 'MacroError' }, loc && { loc: loc.start });
}
