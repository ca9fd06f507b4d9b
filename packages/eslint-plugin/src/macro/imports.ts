import type { TSESTree } from '@typescript-eslint/utils';
import { messages } from '../../../macro/src/usage/messages';
import type { Misuse } from '../../../macro/src/usage/read-use';
import { MACRO_EXPORTS, MACRO_MODULE, MACRO_TYPES } from '../../../macro/src/usage/signatures';
import { staticName, staticString } from '../ast/static-name';
import type { Tree } from '../ast/tree';
import { variableOf, type Variable } from '../ast/variables';

export interface MacroImports {
  /** The variables that hold the macro. */
  bindings: Variable[];
  misuses: Misuse<TSESTree.Node>[];
}

/** A name that an import gives to the macro, or what is wrong with the import. */
type Finding = TSESTree.Identifier | Misuse<TSESTree.Node>;

export function readImports(sourceCode: Tree): MacroImports {
  const findings = moduleNames(sourceCode).flatMap(readImport);
  const variables = findings.flatMap((found) => ('type' in found && variableOf(found, sourceCode)) || []);
  return { bindings: [...new Set(variables)], misuses: findings.filter((found) => 'message' in found) };
}

/** The string literals that name the macro. Searching the text spares other files a walk over their tree. */
function moduleNames(sourceCode: Tree): TSESTree.Node[] {
  const { text } = sourceCode;
  const names: TSESTree.Node[] = [];
  for (let at = text.indexOf(MACRO_MODULE); at !== -1; at = text.indexOf(MACRO_MODULE, at + 1)) {
    const found = sourceCode.getNodeByRangeIndex(at);
    const node = found?.type === 'TemplateElement' ? found.parent : found;
    if (node && staticString(node) === MACRO_MODULE) names.push(node);
  }
  return names;
}

function readImport(source: TSESTree.Node): Finding[] {
  const { parent } = source;
  switch (parent?.type) {
    case 'ImportDeclaration':
      return isTypeOnly(parent) ? [] : parent.specifiers.filter((one) => !isTypeOnly(one)).flatMap(readSpecifier);
    case 'ExportAllDeclaration':
    case 'ExportNamedDeclaration':
      return isTypeOnly(parent) || exportsOnlyTypes(parent) ? [] : [misuse('reExport', parent)];
    case 'ImportExpression':
      return [misuse('unboundImport', parent)];
    case 'TSExternalModuleReference':
      return isTypeOnly(parent.parent) ? [] : [bound(parent.parent as TSESTree.TSImportEqualsDeclaration)];
    case 'CallExpression':
      // The build goes by the name alone, so it also follows a `require` that comes from `createRequire`.
      return parent.callee.type === 'Identifier' && parent.callee.name === 'require' ? readRequire(parent) : [];
    default:
      return [];
  }
}

/** `import nil = require('nil.macro')` */
function bound(declaration: TSESTree.TSImportEqualsDeclaration): Finding {
  return declaration.parent.type === 'ExportNamedDeclaration' ? misuse('reExport', declaration) : declaration.id;
}

function readSpecifier(specifier: TSESTree.ImportClause): Finding | [] {
  if (specifier.type === 'ImportNamespaceSpecifier') return misuse('namespaceImport', specifier);
  if (specifier.type === 'ImportDefaultSpecifier') return specifier.local;
  const { imported, local } = specifier;
  const name = imported.type === 'Identifier' ? imported.name : imported.value;
  return MACRO_TYPES.includes(name) ? [] : readExport(name, local, specifier);
}

function readRequire(call: TSESTree.CallExpression): Finding[] {
  const unbound = [misuse('unboundImport', call)];
  if (call.parent.type !== 'VariableDeclarator') return unbound;
  const { id } = call.parent;
  if (id.type !== 'ObjectPattern') return id.type === 'Identifier' ? [id] : unbound;

  const findings: Finding[] = [];
  for (const property of id.properties) {
    if (property.type !== 'Property' || property.computed || property.value.type !== 'Identifier') return unbound;
    findings.push(readExport(staticName(property) ?? '', property.value, property));
  }
  return findings;
}

function readExport(name: string, local: TSESTree.Identifier, node: TSESTree.Node): Finding {
  return MACRO_EXPORTS.includes(name) ? local : { kind: 'unknownImport', node, message: messages.unknownImport(name) };
}

function isTypeOnly(node: TSESTree.Node): boolean {
  const { importKind, exportKind } = node as { importKind?: string; exportKind?: string };
  return (importKind ?? exportKind ?? 'value') !== 'value';
}

function exportsOnlyTypes(node: TSESTree.ExportAllDeclaration | TSESTree.ExportNamedDeclaration): boolean {
  return 'specifiers' in node && node.specifiers.length > 0 && node.specifiers.every(isTypeOnly);
}

function misuse(kind: 'namespaceImport' | 'reExport' | 'unboundImport', node: TSESTree.Node): Finding {
  return { kind, node, message: messages[kind]() };
}
