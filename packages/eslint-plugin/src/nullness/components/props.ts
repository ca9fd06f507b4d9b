// What a Vue component gets for a prop that its parent leaves out.
import type { TSESTree } from '@typescript-eslint/utils';
import { inlineFunction, soleResult } from '../../ast/functions';
import { lastName } from '../../ast/names';
import { entriesOf } from '../../ast/vue-options';
import { unwrap } from '../../ast/wrappers';
import { UNDEFINED } from '../state/kinds';
import { readType, type Annotated } from '../syntax/annotations';
import type { FileSyntax } from '../syntax/file-syntax';

type Node = TSESTree.Node;

export interface Prop {
  readonly sort: 'prop';
  readonly node: Node;
  /** Its default. */
  readonly initial: Node | undefined;
  /** Whether it may be left out: the author has said so, or only has not said `required`. */
  readonly leftOut: 'declared' | 'allowed' | 'never';
}

/** @param definition `Object`, `{ type: Object, default: null }` or `'user'`. */
export function propOf({ sourceCode }: FileSyntax, definition: Node): Prop {
  const node = definition.parent?.type === 'Property' ? definition.parent : definition;
  const value = unwrap(definition);
  const entries = value.type === 'ObjectExpression' ? entriesOf(value) : new Map<string, Node>();
  const [required, given] = [entries.get('required'), entries.get('default')];
  const type = sourceCode.getText(entries.get('type') ?? value);
  const isUnclear =
    value.type === 'CallExpression' ||
    (value.type === 'ObjectExpression' && value.properties.length > entries.size) ||
    (value.type === 'Identifier' && !/^[A-Z][a-z]/.test(value.name));
  if (isUnclear || /\bBoolean\b/.test(type) || (required && sourceCode.getText(required) !== 'false')) {
    return { sort: 'prop', node, initial: undefined, leftOut: 'never' };
  }
  const factory = type.startsWith('Function') ? undefined : inlineFunction(given);
  // `default: () => {}` gives undefined, where an object was meant.
  if (factory?.body.type === 'BlockStatement' && factory.body.body.length === 0) {
    return { sort: 'prop', node, initial: undefined, leftOut: 'allowed' };
  }
  const initial = (factory && soleResult(factory)) ?? given;
  return { sort: 'prop', node, initial, leftOut: required || given ? 'declared' : 'allowed' };
}

/** @param call `defineProps({…})`, `defineProps<{…}>()` or `withDefaults(defineProps<{…}>(), {…})` */
export function setupPropOf(file: FileSyntax, call: TSESTree.CallExpression, name: string): Prop | undefined {
  const [first, defaults] = call.arguments;
  const inner = lastName(call.callee) === 'withDefaults' && first?.type === 'CallExpression' ? first : call;
  const definition = entriesOf(inner.arguments[0]).get(name);
  if (definition) return propOf(file, definition);

  const [written] = inner.typeArguments?.params ?? [];
  const type = written && readType(file, written as Annotated).member(name);
  if (!type) return undefined;
  const given = entriesOf(defaults).get(name);
  const factory = inlineFunction(given);
  const isPlain =
    !defaults || (defaults.type === 'ObjectExpression' && defaults.properties.length === entriesOf(defaults).size);
  const isOptional = (type.nil ?? 0) & UNDEFINED && isPlain && !/\bboolean\b/.test(file.sourceCode.getText(type.node));
  return {
    sort: 'prop',
    node: given?.parent ?? type.node.parent?.parent ?? type.node,
    initial: (factory && soleResult(factory)) ?? given,
    leftOut: isOptional ? 'declared' : 'never',
  };
}
