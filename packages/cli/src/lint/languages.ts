import type { Linter } from 'eslint';
import { load } from '../common/plugin';
import { svelteParser, vueParser } from './components';

type Language = Linter.LanguageOptions;

const JSX = { ecmaFeatures: { jsx: true } };

/** Loads TypeScript only once a file needs it. The name is how the Svelte parser knows this one. */
function typescriptParser(rename = (filePath: string) => filePath): Linter.Parser {
  return {
    meta: { name: 'typescript-eslint/parser' },
    parseForESLint: (text: string, options: { filePath?: string }) =>
      load('./typescript-parser.cjs').parseForESLint(text, {
        ...options,
        filePath: options.filePath && rename(options.filePath),
        // The name alone decides on JSX, which would cost a Vue script its `<T>value` casts.
        ecmaFeatures: {},
        // The rules read JSDoc from the comments, so TypeScript need not.
        jsDocParsingMode: 'none',
      }),
  };
}

const TYPESCRIPT = typescriptParser();
// TypeScript takes JSX only in a file that is named for it.
const TSX = typescriptParser((filePath) => `${filePath}.tsx`);

const SCRIPTS = { js: 'espree', jsx: 'espree', ts: TYPESCRIPT, typescript: TYPESCRIPT, tsx: TSX };

const flowParser: Linter.Parser = {
  meta: { name: 'hermes-eslint' },
  parseForESLint: (text: string, options: unknown) => load('hermes-eslint').parseForESLint(text, options),
};

const LANGUAGES = {
  module: { sourceType: 'module', parserOptions: JSX },
  commonjs: { sourceType: 'commonjs', parserOptions: JSX },
  script: { sourceType: 'script', parserOptions: JSX },
  flow: { parser: flowParser },
  typescript: { parser: TYPESCRIPT },
  /** Also JavaScript with decorators. */
  tsx: { parser: TSX },
  vue: { parser: vueParser, parserOptions: { ...JSX, parser: SCRIPTS } },
  vueAsTsx: { parser: vueParser, parserOptions: { ...JSX, parser: TSX } },
  svelte: { parser: svelteParser, parserOptions: { parser: SCRIPTS } },
} satisfies Record<string, Language>;

/** The ways to read a file, the likeliest first. */
export const languagesOf = (filePath: string, text: string): Language[] =>
  namesFor(filePath.toLowerCase(), text).map((name) => LANGUAGES[name]);

function namesFor(name: string, text: string): (keyof typeof LANGUAGES)[] {
  if (name.endsWith('.vue')) return ['vue', 'vueAsTsx'];
  if (/\.svelte(?:\.[jt]s)?$/.test(name)) return ['svelte'];
  if (/\.[cm]?ts$/.test(name)) return ['typescript', 'tsx'];
  if (name.endsWith('.tsx')) return ['typescript'];

  const likely = likelySourceType(name, text);
  const plain = [likely, likely === 'module' ? 'commonjs' : 'module'] as const;
  // `f<T>(x)` is a call in Flow and two comparisons in JavaScript, so the pragma decides which goes first.
  const isFlow = /^[ \t]*(?:\/\/|\/?\*+)[ \t]*@(?:no)?flow\b/m.test(text);
  return isFlow ? ['flow', ...plain, 'tsx'] : [...plain, 'flow', 'tsx'];
}

/** A file that neither imports nor exports may share its top-level variables with other scripts, which can write them. */
function likelySourceType(name: string, text: string): Linter.SourceType {
  if (name.endsWith('.cjs')) return 'commonjs';
  if (name.endsWith('.mjs') || /^[ \t]*(?:import|export)\b(?!\s*[(:])/m.test(text)) return 'module';
  return /\brequire\(|\bexports\b/.test(text) ? 'commonjs' : 'script';
}
