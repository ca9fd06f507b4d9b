import type { TSESLint } from '@typescript-eslint/utils';

/** Makes `compute` run once for each file, however many rules ask. */
export function perFile<Result extends object>(
  compute: (sourceCode: TSESLint.SourceCode) => Result,
): (sourceCode: TSESLint.SourceCode) => Result {
  const results = new WeakMap<TSESLint.SourceCode, Result>();
  return (sourceCode) => {
    const result = results.get(sourceCode) ?? compute(sourceCode);
    results.set(sourceCode, result);
    return result;
  };
}
