import type * as t from '@babel/types';
import { closest, isTypeOnly, type Place } from '../tree/places';
import { messages } from '../usage/messages';
import { MACRO_EXPORTS, MACRO_TYPES } from '../usage/signatures';
import { isWrapper } from '../usage/syntax';
import type { Host } from './host';

/** An import declaration or a `require` declarator of the macro. */
export interface MacroImport {
  place: Place;
  /** The names that it binds the macro to. */
  locals: string[];
}

/** Reads one load of the macro, and stops the build if it cannot be followed. */
export function readImport(host: Host, place: Place): MacroImport {
  const { node } = place;
  if (node.type === 'ImportDeclaration') {
    const specifiers = node.specifiers.filter((specifier) => !importsType(specifier));
    return { place, locals: specifiers.map((specifier) => readSpecifier(host, specifier)) };
  }
  if (node.type.startsWith('Export')) throw host.error(node, messages.reExport());
  if (node.type === 'TSImportEqualsDeclaration') {
    if (node.isExport || isExported(place)) throw host.error(node, messages.reExport());
    return { place, locals: [node.id.name] };
  }

  const isRequire = node.type === 'CallExpression' && node.callee.type === 'Identifier';
  const owner = closest(place.parent, (each) => !isWrapper(each.node));
  if (isRequire && owner?.node.type === 'VariableDeclarator') {
    if (isExported(owner.parent)) throw host.error(owner.node, messages.reExport());
    const locals = readDeclarator(host, owner.node.id);
    if (locals) return { place: owner, locals };
  }
  throw host.error(node, messages.unboundImport());
}

function isExported(declaration: Place | undefined): boolean {
  return declaration?.parent?.node.type === 'ExportNamedDeclaration';
}

export function importsType(specifier: t.Node): boolean {
  return (
    isTypeOnly(specifier) || (specifier.type === 'ImportSpecifier' && MACRO_TYPES.includes(nameOf(specifier.imported)))
  );
}

function readSpecifier(host: Host, specifier: t.ImportDeclaration['specifiers'][number]): string {
  if (specifier.type === 'ImportNamespaceSpecifier') throw host.error(specifier, messages.namespaceImport());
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
  if (!MACRO_EXPORTS.includes(name)) throw host.error(place, messages.unknownImport(name));
}

function nameOf(key: t.Node): string {
  return key.type === 'Identifier' ? key.name : String((key as t.StringLiteral).value);
}
