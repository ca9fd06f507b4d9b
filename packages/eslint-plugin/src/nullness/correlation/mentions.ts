import type { TSESTree } from '@typescript-eslint/utils';
import { childrenOf } from '../../ast/children';
import { isFunction, soleResult } from '../../ast/functions';
import { rootOfMembers } from '../../ast/links';
import { lastName } from '../../ast/names';
import { isLoopOverElements, oneOf } from '../../ast/node-types';
import { unwrap } from '../../ast/wrappers';
import { memoized } from '../syntax/memo';
import { TYPE_TESTS } from '../models/calls';
import { THIS, type Binding } from '../syntax/bindings';
import { calleeName } from '../syntax/callee';
import { isGetter } from '../syntax/fields';
import type { View } from '../view/view';

/** What an expression looks at. Paths are given by their signatures. */
export interface Mentions {
  /** Every path below. */
  readonly all: string[];
  /** The paths that are written in it. */
  readonly written: string[];
  /** The paths that it hands to a function. */
  readonly passed: string[];
  /** The paths from which its variables were computed, and those in a guard whose value it compares. */
  readonly hidden: string[];
  /** The paths of which the variable that it starts with is a plain copy. Its keys and arguments do not count. */
  readonly copied: string[];
  /** The names of its members and its operators, and `()` if it holds a call. */
  readonly names: Set<string>;
}

/** A node to look into, the list that its paths go to, and how many assignments back it lies. */
type Visit = [node: TSESTree.Node, list: string[] | undefined, depth: number];

/** How many assignments back a variable is followed, and how many assignments it may have. */
const DEPTH_LIMIT = 2;
const WRITE_LIMIT = 4;

export const mentionsIn = memoized(collect);

function collect(view: View, expression: TSESTree.Node): Mentions {
  const mentions: Mentions = { all: [], written: [], passed: [], hidden: [], copied: [], names: new Set() };
  const followed = new Set<Binding>();
  const root = lastName(rootOfMembers(expression));
  const visits: Visit[] = [[expression, undefined, 0]];
  for (const [written, list, depth] of visits) {
    const node = unwrap(written);
    if (view.file.origins.isNilLiteral(node)) continue;
    if (node.type === 'MemberExpression') mentions.names.add(lastName(node));
    if (node.type === 'BinaryExpression') mentions.names.add(node.operator);
    if (node.type === 'CallExpression') mentions.names.add('()').add(lastName(node.callee));

    const path = isMethod(node) ? undefined : view.paths.of(node);
    if (!path) {
      for (const visit of partsOf(view, [node, list, depth], mentions)) visits.push(visit);
      continue;
    }
    // `node = node.next` says nothing new about `node`.
    if (depth > 0 && path.binding !== THIS && followed.has(path.binding)) continue;
    mentions.all.push(path.signature);
    list?.push(path.signature);
    if (depth === 0) mentions.written.push(path.signature);
    if (depth === 1 && isCopyOf(root, written)) mentions.copied.push(path.signature);
    if (node.type === 'MemberExpression' && node.computed) visits.push([node.property, list, depth]);
    for (const source of depth === 0 ? assignedToField(view, node) : []) visits.push([source, mentions.hidden, 1]);
    if (depth === DEPTH_LIMIT || followed.has(path.binding) || (path.parent && depth > 0)) continue;
    followed.add(path.binding);
    for (const source of sourcesOf(view, path.binding)) visits.push([source, mentions.hidden, depth + 1]);
  }
  return mentions;
}

function partsOf(view: View, [node, list, depth]: Visit, { passed, hidden }: Mentions): Visit[] {
  if (isFunction(node))
    return [soleResult(node) ?? []].flat().map((result) => [result, isGetter(node) ? hidden : undefined, DEPTH_LIMIT]);
  if (node.type === 'MemberExpression' && !node.computed) return [[node.object, list, depth]];
  if (node.type === 'CallExpression') {
    const callee = unwrap(node.callee);
    const target = TYPE_TESTS.test(calleeName(node)) ? undefined : passed;
    const receiver: Visit[] = callee.type === 'MemberExpression' ? [[callee.object, list, depth]] : [];
    return [...receiver, ...node.arguments.map((argument): Visit => [argument, list ?? target, depth])];
  }
  const target = isComparedGuard(node) ? hidden : list;
  return childrenOf(node, view.file.sourceCode).map((child) => [child, target, depth]);
}

const takesValue = oneOf('BinaryExpression', 'CallExpression', 'SwitchStatement');

/** The `a && a.b` of `(a && a.b) === c`, `typeof (a && a.b)`, `f(a && a.b)`, `t[a && a.b]` or `switch (a && a.b)`. */
function isComparedGuard(node: TSESTree.Node): boolean {
  const { type, parent } = node;
  const isNegation = node.type === 'UnaryExpression' && node.operator === '!';
  if (type !== 'LogicalExpression' && type !== 'ConditionalExpression' && !isNegation) return false;
  if (parent?.type === 'UnaryExpression') return parent.operator === 'typeof';
  if (parent?.type === 'MemberExpression') return parent.property === node;
  return takesValue(parent);
}

function isMethod(node: TSESTree.Node): boolean {
  return node.type === 'MemberExpression' && node.parent.type === 'CallExpression' && node.parent.callee === node;
}

function isCopyOf(name: string, { parent }: TSESTree.Node): boolean {
  return parent?.type === 'VariableDeclarator' && parent.id.type === 'Identifier' && parent.id.name === name;
}

function sourcesOf(view: View, { writes, owner }: Binding): TSESTree.Node[] {
  if (writes.length > WRITE_LIMIT || (owner?.type === 'Program' && view.graph.node !== owner)) return [];
  const sources = writes.flatMap(({ writeExpr }) => writeExpr ?? []);
  return sources.filter(({ type, parent }) => type !== 'ObjectExpression' && !isLoopOverElements(parent));
}

/** What this function has assigned to `this.name`, or its getter. */
function assignedToField({ file, graph }: View, node: TSESTree.Node): TSESTree.Node[] {
  const values = node.type === 'MemberExpression' ? file.fields.valuesOf(node) : [];
  if (values.length > WRITE_LIMIT) return [];
  return values.filter(
    (value) => isGetter(value) || (graph.node.range[0] <= value.range[0] && value.range[1] <= node.range[0]),
  );
}
