// Without strictNullChecks the checker drops nil from every type, so it is read from the syntax of the declaration.
import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { NULL, UNDEFINED, type Kinds } from '../state/kinds';

/** The fields that are read, whichever sort of declaration or type has them. */
interface Syntax extends ts.Node {
  readonly questionToken?: ts.Node;
  readonly parameters?: unknown;
  readonly type?: Syntax;
  readonly types?: readonly Syntax[];
  readonly typeName?: ts.Node;
  readonly typeArguments?: readonly Syntax[];
}

const ALIAS_LIMIT = 3;

/** The nil that a declaration allows, by `?` or in its type. For a call, that is the declaration's return type. */
export function declaredNil(declaration: Syntax, checker: ts.TypeChecker, use: TSESTree.Node): Kinds {
  const isCall = use.type === 'CallExpression';
  const optional = declaration.questionToken && !isCall ? UNDEFINED : 0;
  const isMethod = declaration.parameters !== undefined && !/^(?:\w+\s+)*get\s/.test(declaration.getText());
  let { type } = declaration;
  if (use.parent?.type === 'AwaitExpression' && type?.typeName?.getText() === 'Promise') type = type.typeArguments?.[0];
  return optional | (type && isMethod === isCall ? nilInType(type, checker, ALIAS_LIMIT) : 0);
}

function nilInType(type: Syntax, checker: ts.TypeChecker, aliases: number): Kinds {
  if (type.types) return type.types.reduce((nil, part) => nil | nilInType(part, checker, aliases), 0);
  if (type.typeName) {
    const declared = checker.getSymbolAtLocation(type.typeName);
    const imported = declared?.declarations?.[0] && 'propertyName' in declared.declarations[0];
    const alias: Syntax | undefined = (declared && imported ? checker.getAliasedSymbol(declared) : declared)
      ?.declarations?.[0];
    return alias?.type && aliases > 0 ? nilInType(alias.type, checker, aliases - 1) : 0;
  }
  const text = type.getText();
  return (text === 'null' ? NULL : 0) | (text === 'undefined' ? UNDEFINED : 0);
}
