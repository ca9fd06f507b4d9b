import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import type { Children, Place } from '../../tree/places';

/** Babel's path for a child, without the scope. `parent.get` would visit the whole list for one item. */
export function childPath(parentPath: NodePath, key: string, index: number): NodePath {
  const { hub, node: parent } = parentPath;
  const inList = index >= 0;
  return (parentPath.constructor as typeof NodePath).get({
    hub,
    parentPath,
    parent,
    container: inList ? (parent as unknown as Children)[key] : parent,
    listKey: inList ? key : undefined,
    key: inList ? index : key,
  } as never) as unknown as NodePath;
}

/** Gives Babel's path for a place. Ask before the tree changes. */
export function pathFinder(program: NodePath<t.Program>): (place: Place) => NodePath {
  const known = new Map<Place, NodePath>();
  return function pathOf(place: Place): NodePath {
    if (!place.parent) return program;
    let path = known.get(place);
    if (!path) {
      known.set(place, (path = childPath(pathOf(place.parent), place.key, place.index)));
      // An earlier plugin made the node, and nothing has visited it.
      if (!path.scope) path.setContext(undefined as never);
    }
    return path;
  };
}
