import { perFile } from '../ast/per-file';
import { isTypeScript } from '../ast/typescript-file';
import type { Context } from '../create-rule';
import { hostOf } from '../sight/host';

/** Whether TypeScript or Flow may check the file, so that a rewrite must also keep its types right. */
export function isTypeChecked(context: Context): boolean {
  const { sourceCode } = context;
  if (isTypeScript(context) || pragmas(sourceCode).length > 0) return true;
  if (sourceCode.parserServices?.program?.getCompilerOptions().checkJs) return true;
  // A script that comes without its tag may be that of `<script lang="ts">`.
  const host = hostOf(context.filename);
  return (host === 'vue' || host === 'svelte') && !/<script\b/.test(sourceCode.text);
}

const pragmas = perFile((sourceCode) =>
  sourceCode.getAllComments().filter(({ value }) => /^[\s*/]*@(?:ts-check|flow)(?![\w-])/m.test(value)),
);
