// Parses a file that ESLint is not linting. The configured parser is no use for that: it may be for another language,
// need a program, or be absent. Both parsers here are JavaScript, so a stack overflow is an error that can be caught.
import type { ParserPlugin } from '@babel/parser';
import type { TSESTree } from '@typescript-eslint/utils';
import path from 'node:path';
import { babelParser, espree } from './libraries';

/** In the order in which they are tried for an import without one. */
export const EXTENSIONS: readonly string[] = '.js .jsx .ts .tsx .mjs .cjs .mts .cts .vue .svelte'.split(' ');

export function isSourceFile(file: string): boolean {
  return EXTENSIONS.includes(path.extname(file)) && !/\.(?:d\.[cm]?ts|min\.js)$/.test(file);
}

let linterReadsJsx = false;

/**
 * espree has one parser with JSX and one without, which share their code. To run both makes V8 throw away what it has
 * compiled for ESLint, so the one that ESLint uses is taken wherever it will do.
 */
export function parseAsLinterDoes(readsJsx: boolean): void {
  linterReadsJsx = readsJsx;
}

/** Nothing if the file does not parse. The nodes have `range` and `loc`, and no `parent` yet. */
export function parse(file: string, text: string): TSESTree.Program | undefined {
  const extension = path.extname(file).slice(1);
  const { code, language } =
    extension === 'vue' || extension === 'svelte' ? scriptsOf(text) : { code: text, language: extension };
  for (const attempt of attemptsFor(language, code)) {
    try {
      return attempt(code) as TSESTree.Program;
    } catch {
      // The next parser may know the syntax.
    }
  }
  return undefined;
}

/** espree is ESLint's own parser, so it is loaded and warm, but it knows no types. A failed attempt costs time. */
function attemptsFor(language: string, code: string): ((code: string) => unknown)[] {
  if (language === 'tsx') return [withBabel('typescript', 'jsx')];
  if (language.endsWith('ts')) return [withBabel('typescript')];
  const jsx = linterReadsJsx || (/<\/[\w.]*>|\/>/.test(code) && (language === 'jsx' || /<[A-Z]|className=/.test(code)));
  const sourceType = /^(?:import|export)\b/m.test(code) ? 'module' : 'commonjs';
  const options = { sourceType, ecmaVersion: 'latest', ecmaFeatures: { jsx }, loc: true, range: true } as const;
  return [(text) => espree().parse(text, options), withBabel('flow', 'jsx')];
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
