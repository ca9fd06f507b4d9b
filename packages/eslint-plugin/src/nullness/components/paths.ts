// Where a file names each piece of state.
import type { TSESTree } from '@typescript-eslint/utils';
import { childrenOf } from '../../ast/children';
import { staticName } from '../../ast/static-name';
import { unwrap } from '../../ast/wrappers';
import type { FileSyntax } from '../syntax/file-syntax';
import { memoized } from '../syntax/memo';
import { scriptsOf } from '../templates';

type Node = TSESTree.Node;

const LENGTH_LIMIT = 8;

/** `this.form.user.` or `17.value.`, where 17 stands for a variable. That of a member starts with that of its object. */
export function keyOfPath(file: FileSyntax, written: Node, room = LENGTH_LIMIT): string | undefined {
  const node = unwrap(written);
  if (isThis(file, node)) return 'this.';
  if (node.type === 'Identifier') return `${file.bindings.of(node).id}.`;
  if (node.type !== 'MemberExpression' || room === 0) return undefined;
  const [object, name] = [keyOfPath(file, node.object, room - 1), staticName(node)];
  return object === undefined || name === undefined ? undefined : `${object}${name}.`;
}

/** `this`, or the `self` of `const self = this`. */
export function isThis({ origins }: FileSyntax, node: Node): boolean {
  return node.type === 'ThisExpression' || (node.type === 'Identifier' && origins.of(node).type === 'ThisExpression');
}

/** The paths that are written below a node, with those that lead to them. */
export function pathsIn(file: FileSyntax, roots: readonly Node[]): [key: string, node: Node][] {
  const paths: [string, Node][] = [];
  const pending = [...roots];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const key = node === unwrap(node) && !isName(node) ? keyOfPath(file, node) : undefined;
    if (key !== undefined) paths.push([key, node]);
    for (const child of childrenOf(node, file.sourceCode)) pending.push(child);
  }
  return paths;
}

/** The `b` of `a.b` or `{ b: 1 }`. */
function isName(node: Node): boolean {
  const { parent } = node;
  if (parent?.type === 'MemberExpression') return parent.property === node && !parent.computed;
  return parent?.type === 'Property' && parent.value !== node && !parent.computed;
}

const indexOf = memoized((file: FileSyntax, ast: TSESTree.Program) => {
  const index = new Map<string, Node[]>();
  for (const [key, node] of pathsIn(file, [...scriptsOf(ast), ...(file.template ? [file.template.render] : [])])) {
    if (!index.get(key)?.push(node)) index.set(key, [node]);
  }
  return index;
});

export function mentionsOf(file: FileSyntax, key: string): readonly Node[] {
  return indexOf(file, file.sourceCode.ast).get(key) ?? [];
}
