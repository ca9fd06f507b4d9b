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

/** The ways to read a file, the likeliest first. */
export function* languagesOf(filePath: string, text: string): Generator<Language> {
  const name = filePath.toLowerCase();
  if (name.endsWith('.vue')) {
    for (const parser of [SCRIPTS, TSX]) yield { parser: vueParser, parserOptions: { ...JSX, parser } };
  } else if (/\.svelte(?:\.[jt]s)?$/.test(name)) {
    yield { parser: svelteParser, parserOptions: { parser: SCRIPTS } };
  } else if (/\.[cm]?ts$/.test(name)) {
    yield* [{ parser: TYPESCRIPT }, { parser: TSX }];
  } else if (name.endsWith('.tsx')) {
    yield { parser: TYPESCRIPT };
  } else {
    yield* javascript(name, text);
  }
}

function* javascript(name: string, text: string): Generator<Language> {
  const sourceType = likelySourceType(name, text);
  const flow = (): Language => ({ parser: load('hermes-eslint'), sourceType: 'module' });
  // `f<T>(x)` is a call in Flow and two comparisons in JavaScript, so the pragma decides which goes first.
  const isFlow = /^\s*(?:\/\/|\/?\*+)\s*@(?:no)?flow\b/m.test(text);

  if (isFlow) yield flow();
  yield { sourceType, parserOptions: JSX };
  yield { sourceType: sourceType === 'module' ? 'commonjs' : 'module', parserOptions: JSX };
  if (!isFlow) yield flow();
  // Decorators
  yield { parser: TSX };
}

/** A file that neither imports nor exports may share its top-level variables with other scripts, which can write them. */
function likelySourceType(name: string, text: string): Linter.SourceType {
  if (name.endsWith('.cjs')) return 'commonjs';
  if (name.endsWith('.mjs') || /^\s*(?:import|export)\b(?!\s*[(:])/m.test(text)) return 'module';
  return /\brequire\(|\bexports\b/.test(text) ? 'commonjs' : 'script';
}
