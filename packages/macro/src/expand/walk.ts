import type * as t from '@babel/types';
import { declaration, declarator, id, statementsOf } from '../emit/nodes';
import type { Site } from '../emit/site';
import { Temporaries } from '../emit/temporaries';
import { isField, isFunction } from '../tree/kinds';
import type { Children } from '../tree/places';

/**
 * Replaces each child of a node with what the walk makes of it, and decides whose temporaries the child uses.
 *
 * Bodies declare their own. Parameters and class fields cannot see a body's variables and can be re-entered, so they
 * get none (see `Site#build`). Computed keys, decorators and `extends` run as part of the code around them.
 */
export function walkChildren(node: t.Node, site: Site, childKeys: readonly string[]): void {
  const ownsBody = isFunction(node) || node.type === 'StaticBlock';
  for (const key of childKeys) {
    if (ownsBody && key === 'body') walkBody(node, site);
    else if (ownsBody ? key === 'params' : key === 'value' && isField(node)) {
      walkChild(node, key, site.inFrame(undefined));
    } else walkChild(node, key, site);
  }
}

function walkChild(node: t.Node, key: string, site: Site): void {
  const children = node as unknown as Children;
  const child = children[key];
  if (Array.isArray(child)) child.forEach((item, index) => (child[index] = item && site.plain(item)));
  else if (child) children[key] = site.plain(child);
}

function walkBody(node: t.Function | t.StaticBlock, site: Site): void {
  const temporaries = new Temporaries(site.file.names, site.file.isMemoised(node));
  walkChild(node, 'body', site.inFrame(temporaries));
  if (temporaries.declared.size === 0) return;

  // React Compiler gives up on a function with a `var`.
  const variables = [...temporaries.declared].map((name) => declarator(id(name)));
  statementsOf(node).unshift(declaration('let', variables));
}
