// The edits to a file outside the uses of the macro: its imports go, and its declarations come.
import { isImportOrExportDeclaration } from '@babel/types';
import type * as t from '@babel/types';
import type { Declarations } from '../../expand';
import { importsType, type MacroImport } from '../../expand/imports';
import type { Place } from '../../tree/places';
import type { Hazards } from './hazards';
import type { TextHost } from './host';
import { endOf, startOf, type Output } from './output';
import type { Edit } from './print';

export function statementOf({ place }: MacroImport): Place {
  return place.node.type === 'VariableDeclarator' ? (place.parent as Place) : place;
}

/** Takes a declarator out of the tree, or gives the edit that removes a whole statement. */
export function removeImport(host: TextHost, macroImport: MacroImport, hazards: Hazards): Edit[] {
  const statement = statementOf(macroImport);
  const { node } = statement;
  if (node.type === 'VariableDeclaration' && node.declarations.length > 1) {
    node.declarations = node.declarations.filter((declarator) => declarator !== macroImport.place.node);
    return [];
  }
  const text = remainingTypes(host, node) || (needsSemicolon(statement, hazards) ? ';' : '');
  const print = (output: Output): void => {
    output.add(text);
    output.gap(endOf(node));
  };
  return [{ start: startOf(node), end: endOf(node), print }];
}

/** The file may name or export the types that it imports beside the macro. Its compiler will drop this import. */
function remainingTypes({ source }: TextHost, node: t.Node): string {
  if (node.type !== 'ImportDeclaration') return '';
  const names = node.specifiers
    .filter((specifier) => specifier.type === 'ImportSpecifier')
    // Only a typed language gives a specifier a kind.
    .filter((specifier) => importsType(specifier) && specifier.importKind !== undefined)
    .map(({ imported, local }) =>
      imported.start === local.start ? local.name : `${source(imported)} as ${local.name}`,
    );
  return names.length > 0 ? `import type { ${names.join(', ')} } from ${source(node.source)};` : '';
}

/** Else the statements around it could join, `if (a)` could take the next one, or a string become a directive. */
function needsSemicolon({ node, parent, key, index }: Place, hazards: Hazards): boolean {
  if (index === -1) return key !== 'init';
  const next = (parent?.node as unknown as Record<string, t.Node[]>)[key]?.[index + 1];
  const isString = next?.type === 'ExpressionStatement' && next.expression.type === 'StringLiteral';
  return isString || hazards.isUnseparated(startOf(node));
}

/** Puts declarations on the first line of code, and helpers on a new last line, so that no line changes its number. */
export function declare(host: TextHost, needed: Declarations, imports: MacroImport[], hazards: Hazards): Edit[] {
  const { program, code } = host;
  const isOurs = (statement: t.Node): boolean => imports.some(({ place }) => place.node === statement);
  const leading = [
    ...(staysModule(program, isOurs) ? [] : ["'use strict';"]),
    ...needed.constants,
    ...(needed.temporaries.length > 0 ? [`var ${needed.temporaries.join(', ')};`] : []),
  ];

  // In the place of the import if that comes soon enough, so that no comment is parted from its statement.
  const first = program.body.find((statement) => isOurs(statement) || statement.type !== 'ImportDeclaration');
  const start = startOf(first as t.Node);
  if (leading.length > 0 && hazards.isUnseparated(start)) leading.unshift(';');
  // A stack frame in a helper maps to the macro's import.
  const origin = startOf((imports[0] as MacroImport).place.node);
  const trailing = needed.functions.map((source) => source.replace(/\n\s*/g, ' ')).join(' ');
  const lineBreak = code.includes('\r\n') ? '\r\n' : '\n';
  return [
    { start, end: start, print: (output) => output.add(leading.join(' '), origin + 1) },
    {
      start: code.length,
      end: code.length,
      print(output) {
        if (trailing && !code.endsWith('\n')) output.add(lineBreak);
        output.add(trailing, origin);
        if (trailing) output.add(lineBreak);
      },
    },
  ];
}

/** A bundler takes a module with no `import` or `export` left for a script, in which a failed write is silent. */
function staysModule({ sourceType, body }: t.Program, isOurs: (statement: t.Node) => boolean): boolean {
  return sourceType !== 'module' || body.some((each) => isImportOrExportDeclaration(each) && !isOurs(each));
}
