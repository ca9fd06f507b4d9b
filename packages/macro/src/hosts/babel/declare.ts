import type * as t from '@babel/types';
import { declaration, declarator, id, locate } from '../../emit/nodes';
import type { Declarations } from '../../expand';
import type { MacroImport } from '../../expand/imports';
import type { Babel, Build } from './host';

/** Writes the declarations into the file, and gives the new statements. */
export function declare({ babel, file }: Build, needed: Declarations, imports: MacroImport[]): t.Statement[] {
  const { body } = file.path.node;
  const origin = (imports[0] as MacroImport).place.node;
  const parse = (source: string): t.Statement => parseHelper(babel, source, origin);

  const leading = needed.constants.map(parse);
  const variables = needed.temporaries.map((name) => declarator(id(name)));
  if (variables.length > 0) leading.push(declaration('var', variables));
  const trailing = needed.functions.map(parse);

  const start = body.findIndex((statement) => statement.type !== 'ImportDeclaration');
  body.splice(start, 0, ...leading);
  body.push(...trailing);
  return [...leading, ...trailing];
}

/** By the `types` of each Babel in this process, and then by source. Most files give a helper the same name. */
const parsed = new WeakMap<object, Map<string, t.Statement>>();

/**
 * A stack frame in a helper maps to the macro's import, and not to whatever code stands near it. Only its names get
 * that place, because coverage tools count each statement that has one.
 */
function parseHelper({ types, template }: Babel, source: string, origin: t.Node): t.Statement {
  const known = parsed.get(types) ?? new Map<string, t.Statement>();
  const model = known.get(source) ?? template.statement.ast(source, { preserveComments: true });
  parsed.set(types, known.set(source, model));

  const helper = types.cloneNode(model);
  types.traverseFast(helper, (node) => {
    if (node.type === 'Identifier') locate(node, origin);
  });
  return helper;
}
