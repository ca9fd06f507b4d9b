// node untyped.mjs recommended|idle|none <package>…
import { ESLint } from 'eslint';
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { install, sourceFiles } from '../../scripts/corpus/install.mjs';
import { PACKAGES } from '../../scripts/corpus/packages.mjs';
import { answer } from '../measure.mjs';

const CONFIGS = {
  none: () => ({}),
  idle: () => ({
    plugins: { idle: { rules: { rule: { create: () => ({ Program() {} }) } } } },
    rules: { 'idle/rule': 2 },
  }),
  recommended: async () => (await import('eslint-plugin-nil')).default.configs.recommended,
};

const [contender, ...names] = process.argv.slice(2);
const entries = PACKAGES.filter(({ name }) => names.includes(name));
const files = entries.flatMap(sourceFiles).map(({ path }) => path);

// Loading the plugin is a part of its cost.
const start = performance.now();
const eslint = new ESLint({
  cwd: dirname(install(entries[0])),
  allowInlineConfig: false,
  overrideConfigFile: true,
  overrideConfig: [
    { ignores: ['!**/node_modules/'] },
    { languageOptions: { sourceType: 'commonjs' } },
    await CONFIGS[contender](),
  ],
});
await eslint.lintFiles(files);
const ms = performance.now() - start;

answer({ ms, lines: files.reduce((sum, file) => sum + readFileSync(file, 'utf8').split('\n').length, 0) });
