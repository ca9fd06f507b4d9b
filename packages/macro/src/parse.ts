import { parse as parseWith, type ParserOptions, type ParserPlugin } from '@babel/parser';
import type * as t from '@babel/types';

/** Syntax that some bundler or loader takes, and that Babel parses only when asked. */
const PROPOSALS: ParserPlugin[] = [
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'deprecatedImportAssert',
  'explicitResourceManagement',
  'exportDefaultFrom',
  'sourcePhaseImports',
];

const JAVASCRIPT: ParserPlugin[] = ['jsx'];
const FLOW: ParserPlugin[] = ['jsx', 'flow'];
/** `<T>value` is a cast here, so JSX must be off. */
const TYPESCRIPT: ParserPlugin[] = ['typescript'];
const TSX: ParserPlugin[] = ['typescript', 'jsx'];

/** The language that an extension stands for, and then those that a build can be told to read such a file in. */
function languagesOf(code: string, extension: string): ParserPlugin[][] {
  if (extension === 'tsx') return [TSX];
  if (extension.endsWith('ts')) return [TYPESCRIPT, TSX];
  // Flow and TypeScript read some valid JavaScript as types, so they come first only if the file asks.
  return /@flow\b/.test(code) ? [FLOW, JAVASCRIPT] : [JAVASCRIPT, TSX, FLOW, TYPESCRIPT];
}

/**
 * Parses a script, with parentheses as nodes. Whether the code is legal is for its own compiler to say: Babel refuses
 * some that TypeScript takes, such as an imported type beside a class of the same name. So only code that has no tree
 * is an error.
 */
export function parse(code: string, extension: string, options?: ParserOptions): t.File {
  let furthest: unknown;
  for (const language of languagesOf(code, extension)) {
    // Only the standard allows `export @sealed class`, and only the older kind allows `@a().b method() {}`.
    for (const decorators of ['decorators', 'decorators-legacy'] as const) {
      try {
        return parseWith(code, {
          sourceType: 'unambiguous',
          plugins: [...language, ...PROPOSALS, decorators],
          allowReturnOutsideFunction: true,
          allowUndeclaredExports: true,
          createParenthesizedExpressions: true,
          errorRecovery: true,
          ...options,
        }) as t.File;
      } catch (error) {
        if (positionOf(error) > positionOf(furthest) || !furthest) furthest = error;
      }
    }
  }
  throw furthest;
}

function positionOf(error: unknown): number {
  return (error as { pos?: number } | undefined)?.pos ?? 0;
}
