// node typed.mjs nil|peer <package>
// The time that ESLint books to the rules, which includes the type checking that they set off.
import peer from '@typescript-eslint/eslint-plugin';
import * as parser from '@typescript-eslint/parser';
import { ESLint } from 'eslint';
import nil from 'eslint-plugin-nil';
import ts from 'typescript';
import { install, sourceFiles } from '../../scripts/corpus/install.mjs';
import { PACKAGES } from '../../scripts/corpus/packages.mjs';
import { answer } from '../measure.mjs';

const PEER_RULES = ['no-unnecessary-condition', 'prefer-optional-chain', 'prefer-nullish-coalescing'];
const CONFIGS = {
  nil: nil.configs.strict,
  peer: { plugins: { peer }, rules: Object.fromEntries(PEER_RULES.map((rule) => [`peer/${rule}`, 'error'])) },
};

const [contender, name] = process.argv.slice(2);
const entry = PACKAGES.find((one) => one.name === name);
const files = sourceFiles(entry)
  .map(({ path }) => path)
  .filter((path) => path.endsWith('.ts'));

const program = ts.createProgram(files, { strict: true, target: ts.ScriptTarget.ES2022, types: ['node'] });
program.getTypeChecker();

const eslint = new ESLint({
  cwd: install(entry),
  stats: true,
  allowInlineConfig: false,
  overrideConfigFile: true,
  overrideConfig: [
    { files: ['**/*.ts'], languageOptions: { parser, parserOptions: { programs: [program] } } },
    CONFIGS[contender],
  ],
});
const results = await eslint.lintFiles(files);
const failed = results.find(({ fatalErrorCount }) => fatalErrorCount > 0);
if (failed) throw new Error(`${failed.filePath}: ${failed.messages[0].message}`);

const times = results.flatMap(({ stats }) => stats.times.passes).flatMap(({ rules = {} }) => Object.values(rules));
answer({ ms: times.reduce((sum, { total }) => sum + total, 0) });
