import type { Context } from '../create-rule';

/** Whether the file is TypeScript, so that a rewrite must also keep its types right. */
export function isTypeScript({ filename, sourceCode }: Context): boolean {
  if (/\.[cm]?tsx?$/.test(filename)) return true;
  return !/\.[cm]?jsx?$/.test(filename) && sourceCode.parserServices?.esTreeNodeToTSNodeMap !== undefined;
}
