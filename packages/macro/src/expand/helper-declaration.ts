import type * as t from '@babel/types';
import { locate } from '../emit/nodes';
import type { Host } from './host';
import type { MacroImport } from './imports';

/**
 * Parses a helper's source. A stack frame in the helper maps to the macro's import, and not to whatever code ends the
 * file. Only its names get that place, because coverage tools count each statement that has one.
 */
export function helperDeclaration({ babel }: Host, source: string, [first]: MacroImport[]): t.Statement {
  const declaration = babel.template.statement.ast(source);
  babel.types.traverseFast(declaration, (node) => {
    if (first && node.type === 'Identifier') locate(node, first.path.node);
  });
  return declaration;
}
