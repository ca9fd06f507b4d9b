import type * as t from '@babel/types';
import type { Found } from './find';

/**
 * Tells whether the code of a top-level statement runs only after the file's first line has.
 *
 * An import cycle can call a hoisted function sooner, and any module may be in one: `import.meta.glob`, JSX and
 * auto-imports all add imports later. Test runners hoist other code too, above a module's imports: `vi.mock('a', () =>
 * …)`. A script has no constants of ours, because scripts share them.
 */
export function seesConstants({ survey, imports }: Found): (statement: t.Statement) => boolean {
  const { sourceType, body } = survey.root.node;
  const importsOthers = body.some(
    (statement) => 'source' in statement && statement.source && !imports.some(({ place }) => place.node === statement),
  );
  if (sourceType !== 'module' || importsOthers) return () => false;
  const hasExports = body.some((statement) => statement.type.startsWith('Export'));
  return (statement) => !hasExports || !isHoisted(statement);
}

function isHoisted(statement: t.Statement): boolean {
  const declaration = 'declaration' in statement ? statement.declaration : statement;
  return declaration?.type === 'FunctionDeclaration';
}
