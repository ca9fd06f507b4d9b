import type { TSESTree } from '@typescript-eslint/utils';
import { initialValueOf } from './initial-value';
import { staticName, staticString } from './static-name';
import type { Tree } from './tree';
import { isGlobal, variableOf, type Variable } from './variables';
import { unwrap } from './wrappers';

/** Something that another module exports. */
export interface Imported {
  source: string;
  /** `default` stands for the whole module as well. */
  name: string;
  /** The local variable through which it is reached. */
  variable: Variable;
}

/** Reads `get` or `_.get` back to its `import` or `require`. */
export function importedAs(written: TSESTree.Node, sourceCode: Tree): Imported | undefined {
  const node = unwrap(written);
  if (node.type !== 'MemberExpression') return importOf(node, sourceCode);
  const owner = importOf(unwrap(node.object), sourceCode);
  const name = staticName(node);
  return owner?.name === 'default' && name !== undefined ? { ...owner, name } : undefined;
}

/** The lodash function that the expression names, whichever of lodash's packages it comes from. */
export function lodashFunction(imported: Imported | undefined): string | undefined {
  const found = /^lodash(?:-es)?(?:[./](?!fp\b)(\w+))?(?:\.js)?$/.exec(imported?.source ?? '');
  if (!found || !imported) return undefined;
  const [, single] = found;
  if (single === undefined || single === 'lodash') return imported.name;
  return imported.name === 'default' ? single : undefined;
}

function importOf(node: TSESTree.Node, sourceCode: Tree): Imported | undefined {
  const variable = node.type === 'Identifier' ? variableOf(node, sourceCode) : undefined;
  const [definition] = variable?.defs ?? [];
  if (!variable || !definition) return undefined;

  if (definition.type === 'ImportBinding' && definition.parent.type === 'ImportDeclaration') {
    const imported = definition.node.type === 'ImportSpecifier' ? definition.node.imported : undefined;
    const name = imported?.type === 'Identifier' ? imported.name : (imported?.value ?? 'default');
    return { source: definition.parent.source.value, name, variable };
  }
  if (definition.node.type !== 'VariableDeclarator') return undefined;

  const required = (call: TSESTree.Node | null | undefined, name: string | undefined): Imported | undefined => {
    const source = requiredModule(call, sourceCode);
    return source !== undefined && name !== undefined ? { source, name, variable } : undefined;
  };
  const { parent } = definition.name;
  if (parent.type === 'Property' && parent.parent === definition.node.id && definition.node.parent.kind === 'const') {
    return required(definition.node.init, staticName(parent));
  }
  const value = initialValueOf(node, sourceCode);
  return value?.type === 'MemberExpression' ? required(value.object, staticName(value)) : required(value, 'default');
}

function requiredModule(node: TSESTree.Node | null | undefined, sourceCode: Tree): string | undefined {
  if (node?.type !== 'CallExpression' || !isGlobal(node.callee, sourceCode, 'require')) return undefined;
  return node.arguments[0] && staticString(node.arguments[0]);
}
