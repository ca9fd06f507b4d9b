// The object that defines a Vue component: `export default { props, data, computed, methods, mounted }`.
import type { TSESTree } from '@typescript-eslint/utils';
import { inlineFunction, soleResult, type FunctionNode } from './functions';
import { staticName, staticString } from './static-name';
import { unwrap } from './wrappers';

type Node = TSESTree.Node;

/** The named properties of an object literal, or the strings of a list such as `props: ['user']`. */
export function entriesOf(written: Node | null | undefined): Map<string, Node> {
  const node = written && unwrap(written);
  const entries = new Map<string, Node>();
  for (const property of node?.type === 'ObjectExpression' ? node.properties : []) {
    if (property.type === 'Property') entries.set(staticName(property) ?? '', property.value);
  }
  for (const element of node?.type === 'ArrayExpression' ? node.elements : []) {
    if (element) entries.set(staticString(element) ?? '', element);
  }
  entries.delete('');
  return entries;
}

/** What a function such as `data` or `setup` gives at its end. */
export function finalResult(func: FunctionNode | undefined): Node | undefined {
  const last = func?.body.type === 'BlockStatement' ? func.body.body.at(-1) : undefined;
  return last?.type === 'ReturnStatement' ? (last.argument ?? undefined) : func && soleResult(func);
}

export interface Member {
  readonly group: 'props' | 'data' | 'computed' | 'methods' | 'setup';
  /** Its definition, or its first value. */
  readonly node: Node;
}

/** What `this` and the template have by name. Mixins and `...mapState()` add others. */
export function membersOf(options: Node): Map<string, Member> {
  const entries = entriesOf(options);
  const members = new Map<string, Member>();
  for (const group of ['props', 'data', 'computed', 'methods', 'setup'] as const) {
    const value = entries.get(group);
    const func = inlineFunction(value);
    for (const [name, node] of entriesOf(func ? finalResult(func) : value)) members.set(name, { group, node });
  }
  return members;
}

/** The name of the property whose value the node is. */
export function keyOf(node: Node): string | undefined {
  const { parent } = node;
  return parent?.type === 'Property' && parent.value === node ? staticName(parent) : undefined;
}

const GROUPS: ReadonlySet<string | undefined> = new Set(['methods', 'computed', 'watch']);

/** The object whose `this` the functions of this object share: itself, unless it is one such as `methods: {…}`. */
export function sharerOfThis(object: Node): Node {
  const around = object.parent?.type === 'Property' ? object.parent.parent : undefined;
  if (!around) return object;
  if (GROUPS.has(keyOf(object))) return around;
  // `watch: { id: { handler() {} } }` and `computed: { name: { get() {} } }`
  return GROUPS.has(keyOf(around)) && keyOf(around) !== 'methods' ? sharerOfThis(around) : object;
}
