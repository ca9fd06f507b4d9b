import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import { messages } from '../usage/messages';
import { MACRO_EXPORTS, MACRO_TYPES } from '../usage/signatures';
import { buildError, type Host } from './host';
import { isTypeOnly } from './survey';

/** An import declaration or a `require` declarator of the macro. */
export interface MacroImport {
  path: NodePath;
  /** The names that it binds the macro to. */
  locals: string[];
}

/** Finds the imports of the macro, and stops the build on one that cannot be followed. */
export function findImports(host: Host, loads: ReadonlySet<t.Node>): MacroImport[] {
  const program = host.file.path;
  const paths: NodePath[] = program.get('body').filter((statement) => loads.has(statement.node));
  if (paths.length < loads.size) {
    paths.length = 0;
    program.traverse({ enter: (path) => void (loads.has(path.node) && paths.push(path)) });
  }
  return paths.map((path) => readImport(host, path));
}

function readImport(host: Host, path: NodePath): MacroImport {
  const { node, parent } = path;
  if (node.type === 'ImportDeclaration') {
    const specifiers = node.specifiers.filter((specifier) => !importsType(specifier));
    return { path, locals: specifiers.map((specifier) => readSpecifier(host, specifier)) };
  }
  if (node.type.startsWith('Export')) throw buildError(host, node, messages.reExport());

  const isRequire = node.type === 'CallExpression' && node.callee.type === 'Identifier';
  if (isRequire && parent.type === 'VariableDeclarator' && path.parentPath) {
    const locals = readDeclarator(host, parent.id);
    if (locals) return { path: path.parentPath, locals };
  }
  throw buildError(host, node, messages.unboundImport());
}

function importsType(specifier: t.Node): boolean {
  return (
    isTypeOnly(specifier) || (specifier.type === 'ImportSpecifier' && MACRO_TYPES.includes(nameOf(specifier.imported)))
  );
}

function readSpecifier(host: Host, specifier: t.ImportDeclaration['specifiers'][number]): string {
  if (specifier.type === 'ImportNamespaceSpecifier') throw buildError(host, specifier, messages.namespaceImport());
  if (specifier.type === 'ImportSpecifier') checkExport(host, specifier.imported, specifier);
  return specifier.local.name;
}

/** `nil` or `{ nil, default: other }` */
function readDeclarator(host: Host, target: t.Node): string[] | undefined {
  if (target.type === 'Identifier') return [target.name];
  if (target.type !== 'ObjectPattern') return undefined;
  const locals: string[] = [];
  for (const entry of target.properties) {
    if (entry.type !== 'ObjectProperty' || entry.computed || entry.value.type !== 'Identifier') return undefined;
    checkExport(host, entry.key, entry);
    locals.push(entry.value.name);
  }
  return locals;
}

function checkExport(host: Host, key: t.Node, place: t.Node): void {
  const name = nameOf(key);
  if (!MACRO_EXPORTS.includes(name)) throw buildError(host, place, messages.unknownImport(name));
}

function nameOf(key: t.Node): string {
  return key.type === 'Identifier' ? key.name : String((key as t.StringLiteral).value);
}
