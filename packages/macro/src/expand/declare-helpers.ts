import type * as t from '@babel/types';
import type { Helpers } from '../emit/helpers';
import { locate } from '../emit/nodes';
import type { Host } from './host';
import type { MacroImport } from './imports';

/** Writes the helpers into the file: hoisted functions at its end, and constants at its start where that is safe. */
export function declareHelpers(host: Host, helpers: Helpers, imports: MacroImport[]): void {
  const { node: program, scope } = host.file.path;
  const builtin = (name: string): string => (scope.hasOwnBinding(name) ? `globalThis.${name}` : name);

  for (const [{ source, constant }, name] of helpers.inUse) {
    if (constant && runsFromTheTop(program, imports)) {
      const start = program.body.findIndex((statement) => !imports.some(({ path }) => path.node === statement));
      program.body.splice(start, 0, parse(host, `const ${name} = /* #__PURE__ */ ${constant};`, imports));
    } else {
      program.body.push(parse(host, source(name, builtin), imports));
    }
  }
}

/** A module that imports nothing else is in no cycle. A script is left out, because scripts share their constants. */
function runsFromTheTop({ sourceType, body }: t.Program, imports: MacroImport[]): boolean {
  const loadsModule = (statement: t.Statement): boolean => 'source' in statement && Boolean(statement.source);
  return (
    sourceType === 'module' &&
    body.filter(loadsModule).every((statement) => imports.some(({ path }) => path.node === statement))
  );
}

/**
 * A stack frame in a helper maps to the macro's import, and not to whatever code stands near it. Only its names get
 * that place, because coverage tools count each statement that has one.
 */
function parse({ babel }: Host, source: string, [first]: MacroImport[]): t.Statement {
  const declaration = babel.template.statement.ast(source, { preserveComments: true });
  babel.types.traverseFast(declaration, (node) => {
    if (first && node.type === 'Identifier') locate(node, first.path.node);
  });
  return declaration;
}
