import type * as t from '@babel/types';

/** Hands the comments of a node that leaves the tree to one that stays. */
export function moveComments(from: t.Node, to: t.Node): void {
  if (from.leadingComments) to.leadingComments = [...from.leadingComments, ...(to.leadingComments ?? [])];
  if (from.trailingComments) to.trailingComments = [...(to.trailingComments ?? []), ...from.trailingComments];
  if (from.innerComments) to.trailingComments = [...from.innerComments, ...(to.trailingComments ?? [])];
  from.leadingComments &&= null;
  from.trailingComments &&= null;
  from.innerComments &&= null;
}
