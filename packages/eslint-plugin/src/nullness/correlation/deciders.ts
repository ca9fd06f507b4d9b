import type { TSESTree } from '@typescript-eslint/utils';
import { lastName } from '../../ast/names';
import { memoized } from '../syntax/memo';
import type { Fork } from '../state/doubt';
import type { View } from '../view/view';
import { mentionsIn } from './mentions';

/** The paths that tell apart the ways into a fork. A fork can have thousands, so they are indexed. */
export class Deciders {
  private readonly paths = new Set<string>();
  private readonly prefixes = new Set<string>();
  private readonly read = { conditions: 0, changed: 0 };

  static of(view: View, fork: Fork): Deciders {
    const deciders = indexOf(view, fork);
    // The fork of a `catch` grows while the `try` is analysed.
    const { read } = deciders;
    for (const condition of fork.conditions.slice(read.conditions)) {
      for (const node of [condition, ...counterOf(condition)]) mentionsIn(view, node).all.forEach(deciders.add);
    }
    for (const { signature } of fork.changed.slice(read.changed)) deciders.add(signature);
    [read.conditions, read.changed] = [fork.conditions.length, fork.changed.length];
    return deciders;
  }

  /** Whether the path is one of them, a member of one, or has one as a member. */
  overlap(signature: string): boolean {
    return this.prefixes.has(signature) || prefixesOf(signature).some((prefix) => this.paths.has(prefix));
  }

  private readonly add = (signature: string): void => {
    this.paths.add(signature);
    for (const prefix of prefixesOf(signature)) this.prefixes.add(prefix);
  };
}

const indexOf = memoized<View, Fork, Deciders>(() => new Deciders());

/** The `i` of `for (const [i, item] of list.entries())` tells the first round from the others, as a counter would. */
function counterOf(collection: TSESTree.Node): TSESTree.Node[] {
  const { parent } = collection;
  if (parent?.type !== 'ForOfStatement' || collection.type !== 'CallExpression') return [];
  const target = parent.left.type === 'VariableDeclaration' ? parent.left.declarations[0].id : parent.left;
  const counter = target.type === 'ArrayPattern' && lastName(collection.callee) === 'entries' && target.elements[0];
  return counter ? [counter] : [];
}

function prefixesOf(signature: string): string[] {
  const prefixes: string[] = [];
  for (let end = signature.indexOf('/'); end >= 0; end = signature.indexOf('/', end + 1))
    prefixes.push(signature.slice(0, end + 1));
  return prefixes;
}
