import * as typescriptParser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import { readFileSync } from 'node:fs';
import { sourceFiles } from './install.mjs';

const linter = new Linter();

/** Lints a file with nothing but this config: the file's own ESLint comments are ignored. */
function lintText(text, name, config) {
  const isTypeScript = /\.[cm]?tsx?$/.test(name);
  const sourceType = /^(?:import|export)\s/m.test(text) ? 'module' : 'commonjs';
  const base = {
    files: ['**/*.*'],
    languageOptions: isTypeScript ? { parser: typescriptParser } : { sourceType },
    linterOptions: { reportUnusedDisableDirectives: 'off' },
  };
  return linter.verify(text, [base, config], {
    filename: isTypeScript ? 'file.ts' : 'file.js',
    allowInlineConfig: false,
  });
}

/** The reports on a package. An `id` names a report in the labels. Throws if a file cannot be parsed. */
export function lintPackage(entry, config) {
  let lines = 0;
  const reports = sourceFiles(entry).flatMap(({ name, path }) => {
    const text = readFileSync(path, 'utf8');
    lines += text.split('\n').length;
    return lintText(text, name, config).map(({ fatal, ruleId, line, column, message }) => {
      if (fatal) throw new Error(`${name}:${line}: ${message}`);
      return { id: `${name}:${line}:${column}`, rule: ruleId.replace('nil/', ''), message, path, line };
    });
  });
  return { lines, reports };
}
