import type { TSESLint } from '@typescript-eslint/utils';
import type { Tree } from './tree';

/** Makes `compute` run once for each file, however many rules ask. */
export function perFile<Result extends object, File extends Tree = TSESLint.SourceCode>(
  compute: (sourceCode: File) => Result,
): (sourceCode: File) => Result {
  const results = new WeakMap<File, Result>();
  return (sourceCode) => {
    const result = results.get(sourceCode) ?? compute(sourceCode);
    results.set(sourceCode, result);
    return result;
  };
}
