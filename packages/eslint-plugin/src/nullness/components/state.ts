// The pieces of a component's state, and how each is declared.
import type { TSESTree } from '@typescript-eslint/utils';
import { enclosing } from '../../ast/enclosing';
import { inlineFunction, isFunction } from '../../ast/functions';
import { lastName } from '../../ast/names';
import { staticName, staticString } from '../../ast/static-name';
import { entriesOf, keyOf, membersOf, sharerOfThis } from '../../ast/vue-options';
import { unwrap } from '../../ast/wrappers';
import type { Binding } from '../syntax/bindings';
import type { FileSyntax } from '../syntax/file-syntax';
import { memoized, memoizedInFile } from '../syntax/memo';
import { propsCallOf } from '../templates/vue-names';
import { isThis } from './paths';
import { propOf, setupPropOf, type Prop } from './props';

type Node = TSESTree.Node;

export type State =
  /** `initial` is nothing for `ref()` and `let user;`. `element` is the name under which a template may fill it. */
  | { readonly sort: 'data'; readonly node: Node; readonly initial: Node | undefined; readonly element?: string }
  | { readonly sort: 'computed'; readonly node: Node }
  | { readonly sort: 'element'; readonly node: Node; readonly element: string }
  | Prop;

/** A quick test, so that other files pay nothing. */
export const mayUseVue = memoizedInFile(({ template, sourceCode: { text } }: FileSyntax): boolean =>
  template ? template.framework === 'vue' : /vue|methods:\s*\{|computed:\s*\{|ref\(null\)/.test(text),
);

/** The state that an expression reads: `this.user`, `user.value`, `props.user` or, in Svelte, `user`. */
export function stateAt(file: FileSyntax, node: Node): State | undefined {
  if (node.type === 'Identifier') return stateOfVariable(file, file.bindings.of(node));
  const name = node.type === 'MemberExpression' ? staticName(node) : undefined;
  if (node.type !== 'MemberExpression' || name === undefined) return undefined;
  const object = unwrap(node.object);
  if (isThis(file, object)) return stateOfThis(file, file.origins.of(object), name);
  if (object.type === 'MemberExpression' && lastName(object) === '$refs' && isThis(file, object.object)) {
    return { sort: 'element', node, element: name };
  }
  if (object.type !== 'Identifier') return undefined;

  const { definition, writes } = file.bindings.of(object);
  if (definition?.type === 'Parameter') {
    const isProps = keyOf(definition.node) === 'setup' && definition.node.params[0] === definition.name;
    const member = isProps ? componentOf(file, definition.node)?.get(name) : undefined;
    return member?.group === 'props' ? propOf(file, member.node) : undefined;
  }
  const call = writes.length === 1 && belongsToInstance(file, file.bindings.of(object)) && file.origins.of(object);
  if (!call || call.type !== 'CallExpression' || call.parent.type === 'MemberExpression') return undefined;
  const [first] = call.arguments;
  switch (`${lastName(call.callee)}${name === 'value' ? '.value' : ''}`) {
    case 'ref.value':
    case 'shallowRef.value':
      return { sort: 'data', node: call, initial: first, element: object.name };
    case 'useTemplateRef.value':
      return { sort: 'element', node: call, element: (first && staticString(first)) ?? '*' };
    case 'computed.value':
      return computed(first);
    case 'reactive':
    case 'shallowReactive':
      return data(entriesOf(first).get(name));
    case 'defineProps':
    case 'withDefaults':
      return setupPropOf(file, call, name);
    default:
      return undefined;
  }
}

function data(initial: Node | undefined): State | undefined {
  return initial && { sort: 'data', node: initial.parent ?? initial, initial };
}

function computed(definition: Node | undefined): State | undefined {
  const node = inlineFunction(definition) ?? inlineFunction(entriesOf(definition).get('get'));
  return node && { sort: 'computed', node };
}

function stateOfThis(file: FileSyntax, self: Node, name: string): State | undefined {
  const method = enclosing(self, ({ type }) => type === 'FunctionExpression' || type === 'FunctionDeclaration');
  const member = method && componentOf(file, method)?.get(name);
  if (member?.group === 'data') return data(member.node);
  if (member?.group === 'computed') return computed(member.node);
  if (member?.group === 'props') return propOf(file, member.node);
  const call = method && method === file.template?.render ? propsCallOf(file.sourceCode) : undefined;
  return call && setupPropOf(file, call, name);
}

/** The object that defines the component of which the function is a method, a hook or the template. */
export function optionsAround(method: Node): Node | undefined {
  const object = method.parent?.type === 'Property' ? method.parent.parent : undefined;
  return object && sharerOfThis(object);
}

export function componentOf(file: FileSyntax, method: Node): ReturnType<typeof membersOf> | undefined {
  const options = optionsAround(method);
  return options && membersIn(file, options);
}

const membersIn = memoized((file: FileSyntax, options: Node) => {
  const { parent } = options;
  const maker = parent?.type === 'CallExpression' || parent?.type === 'NewExpression' ? lastName(parent.callee) : '';
  const entries = entriesOf(options);
  const isComponent =
    /^(?:define\w*Component|createApp|Vue)$/.test(maker) ||
    entries.has('methods') ||
    entries.has('computed') ||
    (file.template !== undefined && enclosing(options, isFunction) === undefined);
  return isComponent ? membersOf(options) : undefined;
});

/** A variable at the top of a module is shared by all components, and any of them may have filled it. */
function belongsToInstance({ template, sourceCode }: FileSyntax, { owner, definition }: Binding): boolean {
  if (owner?.type !== 'Program') return true;
  const start = definition?.name.range[0] ?? 0;
  const tag = /^<script\b(?:"[^"]*"|[^>"])*/.exec(sourceCode.text.slice(sourceCode.text.lastIndexOf('<script', start)));
  if (!template || !tag) return false;
  return template.framework === 'vue' ? /\ssetup\b/.test(tag[0]) : !/\bmodule\b/.test(tag[0]);
}

/** `let user = $state(null)`, `let user;`, `export let user = null`, `let { user = null } = $props()` */
export const stateOfVariable = memoized((file: FileSyntax, binding: Binding): State | undefined => {
  const { definition, owner } = binding;
  if (!file.template || owner?.type !== 'Program' || !definition) return undefined;
  const { node, name } = definition;
  if (file.template.framework === 'vue') return destructuredProp(file, name);
  if (name.parent?.type === 'AssignmentExpression') return { sort: 'computed', node: name.parent.right };
  if (node.type !== 'VariableDeclarator' || !belongsToInstance(file, binding)) return undefined;
  const init = node.init ? unwrap(node.init) : undefined;
  const rune = init?.type === 'CallExpression' ? file.sourceCode.getText(init.callee) : '';
  const argument = init?.type === 'CallExpression' ? init.arguments[0] : undefined;

  const isExported = binding.exposure === 'given';
  if (rune === '$props' || isExported) {
    const given = isExported ? init : name.parent?.type === 'AssignmentPattern' ? name.parent.right : undefined;
    const isBindable = given?.type === 'CallExpression' && lastName(given.callee) === '$bindable';
    const initial = isBindable ? given.arguments[0] : given;
    return { sort: 'prop', node: name.parent ?? name, initial, leftOut: initial ? 'declared' : 'never' };
  }
  if (node.id !== name) return undefined;
  if (argument && rune.startsWith('$derived')) return { sort: 'computed', node: argument };
  return { sort: 'data', node, initial: /^\$state(?:\.raw)?$/.test(rune) ? argument : init };
});

/** `const { user = null } = defineProps(…)` */
function destructuredProp(file: FileSyntax, name: Node): State | undefined {
  const fallback = name.parent?.type === 'AssignmentPattern' ? name.parent : undefined;
  const part = fallback ?? name;
  const [key, call] = [keyOf(part), propsCallOf(file.sourceCode)];
  if (key === undefined || !call || part.parent?.parent?.parent !== call.parent) return undefined;
  const prop = setupPropOf(file, call, key);
  return prop && fallback ? { sort: 'prop', node: fallback, initial: fallback.right, leftOut: 'declared' } : prop;
}
