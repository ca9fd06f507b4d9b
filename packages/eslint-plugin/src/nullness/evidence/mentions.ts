import type { TSESTree } from '@typescript-eslint/utils';
import { childrenOf } from '../../ast/children';
import { isFunction } from '../../ast/functions';
import { lastName } from '../../ast/names';
import { unwrap } from '../../ast/wrappers';
import type { Binding } from '../syntax/bindings';
import type { Frame } from '../transfer/frame';

/** What an expression looks at. Paths are given by their signatures. */
export interface Mentions {
  /** The paths that it reads. */
  readonly direct: string[];
  /** The paths that it hands to a function, and those from which its variables were computed. */
  readonly indirect: string[];
  /** The paths of which its variables are plain copies. */
  readonly copied: string[];
  /** The names of its members and its operators, and `()` if it holds a call. */
  readonly names: Set<string>;
}

/** How many assignments back a variable is followed, and how many assignments it may have. */
const DEPTH = 2;
const WRITE_LIMIT = 4;

const cache = new WeakMap<TSESTree.Node, Mentions>();

export function mentionsIn(frame: Frame, expression: TSESTree.Node): Mentions {
  let mentions = cache.get(expression);
  if (!mentions) {
    cache.set(expression, (mentions = { direct: [], indirect: [], copied: [], names: new Set() }));
    collect(frame, expression, mentions);
  }
  return mentions;
}

function collect(frame: Frame, expression: TSESTree.Node, mentions: Mentions): void {
  const { direct, indirect, copied, names } = mentions;
  const followed = new Set<Binding>();
  const pending: [TSESTree.Node, string[], number][] = [[expression, direct, 0]];
  for (const [written, list, depth] of pending) {
    const node = unwrap(written);
    const path = frame.paths.of(node);
    if (node.type === 'MemberExpression') names.add(lastName(node));
    if (node.type === 'BinaryExpression') names.add(node.operator);
    if (path) {
      list.push(path.signature);
      if (depth === 1 && written.parent?.type === 'VariableDeclarator' && written.parent.id.type === 'Identifier') {
        copied.push(path.signature);
      }
      if (node.type === 'MemberExpression' && node.computed) pending.push([node.property, list, depth]);
      if (depth === DEPTH || followed.has(path.binding) || (path.parent && depth > 0)) continue;
      followed.add(path.binding);
      for (const source of sourcesOf(frame, path.binding)) pending.push([source, indirect, depth + 1]);
    } else if (node.type === 'CallExpression') {
      const callee = unwrap(node.callee);
      names.add('()').add(lastName(callee));
      if (callee.type === 'MemberExpression') pending.push([callee.object, list, depth]);
      for (const argument of node.arguments) pending.push([argument, indirect, depth]);
    } else if (node.type === 'MemberExpression' && !node.computed) {
      pending.push([node.object, list, depth]);
    } else if (!isFunction(node)) {
      for (const child of childrenOf(node, frame.file.sourceCode)) pending.push([child, list, depth]);
    }
  }
}

function sourcesOf(frame: Frame, { writes, owner }: Binding): TSESTree.Node[] {
  if (writes.length > WRITE_LIMIT || (owner?.type === 'Program' && frame.graph.node !== owner)) return [];
  return writes.flatMap(({ writeExpr }) => (writeExpr && writeExpr.type !== 'ObjectExpression' ? writeExpr : []));
}
