// Finds the function that a call or a JSX element runs.
import type { TSESTree } from '@typescript-eslint/utils';
import path from 'node:path';
import { enclosing } from '../../ast/enclosing';
import { isFunction } from '../../ast/functions';
import { rootOfMembers } from '../../ast/links';
import { lastName } from '../../ast/names';
import { oneOf } from '../../ast/node-types';
import { staticName } from '../../ast/static-name';
import { variableNamed } from '../../ast/variables';
import { unwrap } from '../../ast/wrappers';
import { below, type Callable, type Reference } from '../project/entity';
import { lookUp, type Options } from '../project/lookup';
import type { Module } from '../project/module';
import { callableOf, outlineOf, specifierOf, wrappedBy } from '../project/outline';
import type { Binding } from '../syntax/bindings';
import { memoized, memoizedInFile } from '../syntax/memo';
import type { SourceFile } from '../view/source-file';
import { projectOf } from './other-files';

export interface Target {
  readonly callable: Callable;
  /** Nothing for the file of the call. */
  readonly module: Module | undefined;
}

/** How many links and assignments back a callee is followed. */
const HOP_LIMIT = 8;

const folderOf = memoizedInFile(({ filename }: SourceFile) => path.dirname(filename));
const outlineIn = memoizedInFile(({ sourceCode }: SourceFile) => outlineOf(sourceCode.ast));

/** @param callee An expression, or the name of a JSX element. */
export function targetOf(file: SourceFile, callee: TSESTree.Node, options?: Options): Target | undefined {
  const local = file.localFunction(callee);
  if (local) return { callable: callableOf(local), module: undefined };
  return targetAt(file, referenceTo(file, callee), options);
}

/** A quick look. Most callees are members of a parameter, of a global or of what a call gives, and have no target. */
export function mayBeKnown(file: SourceFile, callee: TSESTree.Node): boolean {
  if (callee.type === 'JSXIdentifier') return callee.name < 'a';
  const root = rootOfMembers(callee);
  if (root.type === 'CallExpression') return specifierOf(root) !== undefined || wrappedBy(root) !== undefined;
  if (root.type !== 'Identifier') return true;
  return root.name === 'exports' || isKnownVariable(file, file.bindings.of(root));
}

const isKnownVariable = memoized((file: SourceFile, binding: Binding): boolean => {
  const { definition } = binding;
  if (definition?.type !== 'Variable') return referenceOf(file, binding, HOP_LIMIT) !== undefined;
  const origin = file.origins.of(definition.name);
  return holdsFunctions(origin) || referenceOf(file, binding, HOP_LIMIT) !== undefined;
});

const holdsFunctions = oneOf(
  'ArrowFunctionExpression',
  'FunctionExpression',
  'FunctionDeclaration',
  'ObjectExpression',
  'ThisExpression',
);

/** Whether the function is in the same file. That is found without opening any other. */
export function isOwn(file: SourceFile, callee: TSESTree.Node): boolean {
  if (file.localFunction(callee)) return true;
  const reference = referenceTo(file, callee);
  return reference !== undefined && lookUp(undefined, reference, '') !== undefined;
}

export function targetAt(file: SourceFile, reference: Reference | undefined, options?: Options): Target | undefined {
  const found = reference && lookUp(projectOf(file), reference, folderOf(file), options);
  return found?.entity.callable && { callable: found.entity.callable, module: found.module };
}

/** Whether anything is assigned there, as to `Tags.defaultProps`. */
export function isAssigned(file: SourceFile, reference: Reference): boolean {
  return lookUp(projectOf(file), reference, folderOf(file), { anything: true }) !== undefined;
}

export function referenceTo(file: SourceFile, expression: TSESTree.Node, hops = HOP_LIMIT): Reference | undefined {
  if (hops === 0) return undefined;
  const node = unwrap(expression);
  switch (node.type) {
    case 'Identifier':
      return (
        referenceOf(file, file.bindings.of(node), hops) ??
        (node.name === 'exports' ? { root: outlineIn(file).exports, path: [] } : undefined)
      );
    case 'JSXIdentifier': {
      const name = variableNamed(node.name, node, file.sourceCode)?.identifiers[0];
      return name && referenceOf(file, file.bindings.of(name), hops);
    }
    case 'JSXMemberExpression':
      return under(file, node.object, node.property.name, hops);
    case 'NewExpression':
      return under(file, node.callee, 'prototype', hops);
    case 'MemberExpression': {
      // `const self = this;`
      const self = file.origins.of(node.object);
      if (self.type !== 'ThisExpression' && self.type !== 'Super')
        return under(file, node.object, staticName(node), hops);
      // `this.store = new Store()`, or else a method that the class inherits.
      const own = (self.type === 'Super' ? [] : file.fields.named(lastName(node), self)).filter(
        (value) => !file.origins.isNilLiteral(value),
      );
      if (own.length > 0) return own.length === 1 && own[0] ? referenceTo(file, own[0], hops - 1) : undefined;
      const [base, name] = [under(file, superClassAt(self), 'prototype', hops), staticName(node)];
      return base && name !== undefined ? below(base, name) : undefined;
    }
    default: {
      const specifier = specifierOf(node);
      if (specifier !== undefined) return { root: specifier, path: [] };
      const inner = wrappedBy(node);
      if (inner) return referenceTo(file, inner, hops - 1);
      if (!isFunction(node) || (node.parent.type === 'MethodDefinition' && node.parent.kind === 'get'))
        return undefined;
      return { root: { callable: callableOf(node), members: undefined, like: [], writes: 1 }, path: [] };
    }
  }
}

function under(
  file: SourceFile,
  owner: TSESTree.Node | null | undefined,
  name: string | undefined,
  hops: number,
): Reference | undefined {
  const reference = owner && name !== undefined ? referenceTo(file, owner, hops - 1) : undefined;
  return reference && below(reference, name as string);
}

function referenceOf(file: SourceFile, { variable, writes }: Binding, hops: number): Reference | undefined {
  const definition = variable?.defs.findLast(({ type }) => type !== 'Type');
  if (!variable || !definition) return undefined;
  if (definition.type === 'Parameter' && !isCalledOnTheSpot(definition.node)) return undefined;
  if (writes.some(({ init }) => !init)) return undefined;
  const { block } = variable.scope;
  const { names, wrappers } = outlineIn(file);
  const root = block.type === 'Program' || wrappers.has(block.range[0]) ? names.get(variable.name) : undefined;
  if (root) return { root, path: [] };
  if (definition.type === 'FunctionName') return referenceTo(file, definition.node, hops - 1);
  if (definition.type !== 'Variable' || !definition.node.init) return undefined;

  // `const api = require('./api')` or `const { load } = api`, inside a function.
  const { id, init } = definition.node;
  const { parent } = definition.name;
  const key = parent.type === 'Property' && parent.parent === id ? staticName(parent) : undefined;
  const whole = id === definition.name || key !== undefined ? referenceTo(file, init, hops - 1) : undefined;
  return whole && key !== undefined ? below(whole, key) : whole;
}

function isCalledOnTheSpot(func: TSESTree.Node): boolean {
  const { parent } = func;
  return parent?.type === 'MemberExpression' || (parent?.type === 'CallExpression' && parent.callee === func);
}

/** What the class extends whose instance is `this` at a node. */
function superClassAt(node: TSESTree.Node): TSESTree.Node | null | undefined {
  const home = enclosing(
    node,
    ({ type }) => type === 'FunctionExpression' || type === 'FunctionDeclaration' || type === 'PropertyDefinition',
  );
  const member = home?.type === 'PropertyDefinition' ? home : home?.parent;
  const isOfInstance = (member?.type === 'MethodDefinition' || member?.type === 'PropertyDefinition') && !member.static;
  return isOfInstance ? member.parent.parent.superClass : undefined;
}
