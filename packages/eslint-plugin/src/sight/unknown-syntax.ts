// Syntax that other parsers add, such as Flow's `match` and Babel's `do` and `|>`. Nothing says which parts of it run, or
// in what order, so it may have assigned anything and may give anything.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { getKeys, KEYS } from 'eslint-visitor-keys';
import { isFunction } from '../ast/functions';
import { oneOf } from '../ast/node-types';
import { isWrapper } from '../ast/wrappers';

/** Declarations are left out: types run nothing, and the body of a Flow `component` or `hook` runs when it is called. */
export function isUnknownStatement({ type }: TSESTree.Node): boolean {
  return !(type in KEYS) && type.endsWith('Statement');
}

export function isUnknownExpression(node: TSESTree.Node): boolean {
  if (node.type === 'BinaryExpression') return (node.operator as string) === '|>';
  return !(node.type in KEYS) && !isWrapper(node) && node.type.endsWith('Expression');
}

const FLOW_FUNCTIONS: ReadonlySet<string> = new Set(['ComponentDeclaration', 'HookDeclaration']);

/** hermes-eslint gives the body of a `component` or a `hook` a scope that counts as a part of the function around it. */
export function isInUnknownFunction(inner: TSESLint.Scope.Scope): boolean {
  for (let scope: typeof inner.upper = inner; scope && scope !== inner.variableScope; scope = scope.upper) {
    if (FLOW_FUNCTIONS.has(scope.block.type)) return true;
  }
  return false;
}

const isJump = oneOf('BreakStatement', 'ContinueStatement', 'ReturnStatement');

/** The statements by which control may leave the node, in source order. */
export function jumpsIn(node: TSESTree.Node): TSESTree.Node[] {
  if (isJump(node)) return [node];
  const fields = node as unknown as Record<string, TSESTree.Node | TSESTree.Node[] | null>;
  const children = isFunction(node) ? [] : getKeys(node).flatMap((key) => fields[key] ?? []);
  return children.filter((child: Partial<TSESTree.Node> | null) => child?.type).flatMap(jumpsIn);
}
