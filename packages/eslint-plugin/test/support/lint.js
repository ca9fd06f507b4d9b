import * as typescriptParser from '@typescript-eslint/parser';
import { expect } from 'chai';
import { Linter } from 'eslint';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import * as svelteParser from 'svelte-eslint-parser';
import vueParser from 'vue-eslint-parser';
import plugin from '../../src/index.ts';

const PROJECTS = path.join(import.meta.dirname, '../../../../.cache/lint-projects');

/** The file name and language options for each way in which the plugin meets code. */
const LANGUAGES = {
  js: { file: 'file.jsx', options: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  untyped: { file: 'file.ts', options: { parser: typescriptParser } },
  vue: { file: 'File.vue', options: { parser: vueParser, parserOptions: { parser: { ts: typescriptParser } } } },
  svelte: {
    file: 'File.svelte',
    options: { parser: svelteParser, parserOptions: { parser: { ts: typescriptParser } } },
  },
  typed: typedProject('strict', true),
  loose: typedProject('loose', false),
};

/** Type information needs a project on disk. Its one file stands in for the code under test. */
function typedProject(name, strict) {
  const folder = path.join(PROJECTS, name);
  const compilerOptions = { strict, target: 'es2022', module: 'preserve', lib: ['es2023', 'dom'], types: [] };
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['file.ts'] }));
  writeFileSync(path.join(folder, 'file.ts'), '');
  const parserOptions = {
    project: './tsconfig.json',
    tsconfigRootDir: folder,
    disallowAutomaticSingleRunInference: true,
  };
  return { file: path.join(name, 'file.ts'), options: { parser: typescriptParser, parserOptions } };
}

/**
 * @typedef {object} LintOptions
 * @property {Record<string, unknown>} [rules] The default is the `strict` config.
 * @property {keyof LANGUAGES} [language] `untyped` is TypeScript without type information, `typed` has it, and
 *   `loose` has it with `strictNullChecks` off. The default is `js`.
 * @property {object} [settings] The value of `settings.nil`.
 * @property {string} [file] The file's name, where that matters.
 * @property {object} [languageOptions]
 * @property {object} [definitions] Rules to use instead of the plugin's, by name.
 */

/** @param {LintOptions} options */
function linterArguments({ rules, language = 'js', settings, languageOptions, definitions, ...given }) {
  const { file, options } = { ...LANGUAGES[language], ...given };
  const config = {
    files: ['**/*.{jsx,ts,vue,svelte}'],
    plugins: { nil: definitions ? { rules: definitions } : plugin },
    languageOptions: { ...options, ...languageOptions },
    linterOptions: { reportUnusedDisableDirectives: 'off' },
    settings: settings === undefined ? {} : { nil: settings },
    rules: rules ?? plugin.configs.strict.rules,
  };
  return [config, path.join(PROJECTS, file)];
}

const linter = new Linter({ cwd: PROJECTS });

function expectParsed(messages, code) {
  const fatal = messages.find((message) => message.fatal);
  expect(fatal?.message, code).to.equal(undefined);
  return messages;
}

/** The messages for the code, which must parse. */
export function lint(code, options = {}) {
  return expectParsed(linter.verify(code, ...linterArguments(options)), code);
}

/** What `eslint --fix` makes of the code, and the messages that are left. */
export function fix(code, options = {}) {
  const { output, messages } = linter.verifyAndFix(code, ...linterArguments(options));
  return { output, messages: expectParsed(messages, output) };
}

/** The code after one fix or suggestion. ESLint's ranges do not count a byte-order mark. */
export function apply(code, { fix: { range, text } }) {
  const mark = code.startsWith('\uFEFF') ? 1 : 0;
  return code.slice(0, range[0] + mark) + text + code.slice(range[1] + mark);
}

/** `lint` and `fix` with only this rule on. They take the rule's options as `options`. */
export function ruleTester(name, rule = plugin.rules[name]) {
  const only = ({ options = [], ...rest }) => ({
    ...rest,
    definitions: { [name]: rule },
    rules: { [`nil/${name}`]: ['error', ...options] },
  });
  return {
    lint: (code, options = {}) => lint(code, only(options)),
    fix: (code, options = {}) => fix(code, only(options)),
  };
}

/** What TypeScript finds wrong with the code. */
export function typeErrors(code) {
  const rule = {
    create: (context) => ({
      Program(node) {
        const { program, esTreeNodeToTSNodeMap } = context.sourceCode.parserServices;
        const diagnostics = program.getSemanticDiagnostics(esTreeNodeToTSNodeMap.get(node));
        for (const { messageText } of diagnostics.filter(({ reportsUnnecessary }) => !reportsUnnecessary)) {
          context.report({ node, message: messageText.messageText ?? messageText });
        }
      },
    }),
  };
  return ruleTester('types', rule)
    .lint(code, { language: 'typed' })
    .map(({ message }) => message);
}
