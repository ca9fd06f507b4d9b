import type { TSESTree } from '@typescript-eslint/utils';
import type { Tree } from './tree';
import { variableOf, type Variable } from './variables';
import { unwrap } from './wrappers';

/**
 * What a name was declared with, if it is never given another value: the `value` of `const name = value`, or the
 * function of `function name() {}`. Until a `var` is declared it holds `undefined`; `only: 'const'` rules that out.
 */
export function initialValueOf(node: TSESTree.Node, sourceCode: Tree, only?: 'const'): TSESTree.Node | undefined {
  const variable = node.type === 'Identifier' ? variableOf(node, sourceCode) : undefined;
  const definition = variable?.defs.findLast(({ type }) => type !== 'Type');
  if (!variable || !definition || isReassigned(variable)) return undefined;
  if (definition.type === 'FunctionName') return definition.node;
  // Babel's parser gives Flow's types and declarations a `Variable` definition too.
  if (definition.node.type !== 'VariableDeclarator') return undefined;
  const { id, init, parent } = definition.node;
  return (!only || parent.kind === only) && id === definition.name && init ? unwrap(init) : undefined;
}

const reassigned = new WeakMap<Variable, boolean>();

function isReassigned(variable: Variable): boolean {
  if (!reassigned.has(variable)) {
    const writes = variable.references.filter((reference) => reference.isWrite());
    reassigned.set(variable, writes.length > 1 || writes.some(({ init }) => !init));
  }
  return reassigned.get(variable) === true;
}
