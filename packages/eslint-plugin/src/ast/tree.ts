import type { TSESLint } from '@typescript-eslint/utils';

/** A parsed file whose nodes have parents. ESLint's `SourceCode` is one, but a file need not be linted to be one. */
export type Tree = Pick<
  TSESLint.SourceCode,
  'ast' | 'text' | 'scopeManager' | 'visitorKeys' | 'parserServices' | 'getText' | 'getScope' | 'getNodeByRangeIndex'
>;
