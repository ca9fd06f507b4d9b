// Parses a file that ESLint is not linting. The configured parser is no use for that: it may be for another language,
// need a program, or be absent. Both parsers here are JavaScript, so a stack overflow is an error that can be caught.
import type { ParserPlugin } from '@babel/parser';
import type { TSESTree } from '@typescript-eslint/utils';
import path from 'node:path';
import { babelParser, meriyah } from './libraries';

/** In the order in which they are tried for an import without one. */
export const EXTENSIONS: readonly string[] = '.js .jsx .ts .tsx .mjs .cjs .mts .cts .vue .svelte'.split(' ');

export function isSourceFile(file: string): boolean {
  return EXTENSIONS.includes(path.extname(file)) && !/\.(?:d\.[cm]?ts|min\.js)$/.test(file);
}

/** Nothing if the file does not parse. The nodes have `range` and `loc`, and no `parent` yet. */
export function parse(file: string, text: string): TSESTree.Program | undefined {
  const extension = path.extname(file).slice(1);
  const { code, language } =
    extension === 'vue' || extension === 'svelte' ? scriptsOf(text) : { code: text, language: extension };
  for (const attempt of attemptsFor(language)) {
    try {
      return attempt(code) as TSESTree.Program;
    } catch {
      // The next parser may know the syntax.
    }
  }
  return undefined;
}

/** meriyah takes half the time of Babel's parser, but knows no types. */
function attemptsFor(language: string): ((code: string) => unknown)[] {
  if (language === 'tsx') return [withBabel('typescript', 'jsx')];
  if (language.endsWith('ts')) return [withBabel('typescript')];
  return [withMeriyah('module'), withMeriyah('commonjs'), withBabel('flow', 'jsx')];
}

function withMeriyah(sourceType: 'module' | 'commonjs'): (code: string) => unknown {
  const { parse } = meriyah();
  const syntax = { sourceType, jsx: true, next: true, webcompat: true, validateRegex: false };
  return (code) => parse(code, { ...syntax, raw: true, loc: true, ranges: { range: true } });
}

function withBabel(...plugins: ParserPlugin[]): (code: string) => unknown {
  return (code) =>
    babelParser().parse(code, {
      sourceType: 'unambiguous',
      plugins: [['estree', { classFeatures: true }], 'decorators-legacy', 'exportDefaultFrom', ...plugins],
      allowReturnOutsideFunction: true,
      allowUndeclaredExports: true,
      attachComment: false,
      createImportExpressions: true,
      errorRecovery: true,
      ranges: true,
    }).program;
}

/** A comment, which may hold a script that is switched off, or a script: its attributes and its code. */
const SCRIPT = /<!--[^]*?(?:-->|$)|<script((?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?)>([^]*?)(?:<\/script\s*>|$)/dg;

/** The scripts of a component. All else is blanked, so that places stay as they are. */
function scriptsOf(text: string): { code: string; language: string } {
  let code = '';
  let language = 'js';
  for (const { 1: attributes, 2: script, indices } of text.matchAll(SCRIPT)) {
    if (attributes === undefined || /\btype=["'][^"']*json/.test(attributes)) continue;
    language = /\blang=["']?(tsx?)/.exec(attributes)?.[1] ?? language;
    code += text.slice(code.length, indices?.[2]?.[0]).replace(/./g, ' ') + script;
  }
  return { code, language };
}
