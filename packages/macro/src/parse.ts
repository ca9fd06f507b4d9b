import { parseSync, type ParserOptions, type TransformOptions } from '@babel/core';
import type * as t from '@babel/types';

type Syntax = NonNullable<ParserOptions['plugins']>;

/** Syntax that some bundler or loader takes, and that Babel parses only when asked. */
const PROPOSALS: Syntax = [
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'deprecatedImportAssert',
  'sourcePhaseImports',
];

function languageOf(code: string, extension: string): Syntax {
  if (extension === 'tsx') return ['typescript', 'jsx'];
  // `<T>value` is a cast here, so JSX must be off.
  if (extension.endsWith('ts')) return ['typescript'];
  // Flow reads some valid JavaScript as types, so a file must ask for it.
  return /@flow\b/.test(code) ? ['jsx', 'flow'] : ['jsx'];
}

/** Parses a script in the language that its extension stands for, with either kind of decorators. */
export function parse(code: string, extension: string, options: TransformOptions): t.File {
  const parseWith = (decorators: 'decorators' | 'decorators-legacy'): t.File =>
    parseSync(code, {
      ...options,
      sourceType: 'unambiguous',
      parserOpts: {
        plugins: [...languageOf(code, extension), ...PROPOSALS, decorators],
        allowReturnOutsideFunction: true,
        allowUndeclaredExports: true,
      },
    }) as t.File;

  // Only the standard allows `export @sealed class`, and only the older kind allows `constructor(@Inject() db)`.
  try {
    return parseWith('decorators');
  } catch (standard) {
    try {
      return parseWith('decorators-legacy');
    } catch (legacy) {
      throw positionOf(legacy) > positionOf(standard) ? legacy : standard;
    }
  }
}

function positionOf(error: unknown): number {
  return (error as { pos?: number }).pos ?? 0;
}
