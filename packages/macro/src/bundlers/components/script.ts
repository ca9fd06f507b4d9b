// What a component's script needs before it can be expanded as a module by itself.
import * as t from '@babel/types';
import { MACRO_EXPORTS, MACRO_MODULE } from '../../usage/signatures';

/** The names under which a script imports the macro. */
export function macroNames(program: t.Program): string[] {
  return program.body.flatMap((statement) => {
    if (!t.isImportDeclaration(statement) || statement.source.value !== MACRO_MODULE) return [];
    const isMacro = (specifier: t.Node): boolean =>
      !t.isImportSpecifier(specifier) || MACRO_EXPORTS.some((name) => t.isIdentifier(specifier.imported, { name }));
    return statement.specifiers.filter(isMacro).map(({ local }) => local.name);
  });
}

export function declaredNames(program: t.Program): Set<string> {
  return new Set(program.body.flatMap((statement) => Object.keys(t.getOuterBindingIdentifiers(statement))));
}
