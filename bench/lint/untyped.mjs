// node untyped.mjs baseline|recommended|strict|'one file' <package>…
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { install, sourceFiles } from '../../scripts/corpus/install.mjs';
import { PACKAGES } from '../../scripts/corpus/packages.mjs';
import { answer } from '../measure.mjs';
import { linterFor, timed } from './run.mjs';

const [contender, ...names] = process.argv.slice(2);
const entries = PACKAGES.filter(({ name }) => names.includes(name));
const files = entries.flatMap((entry) => sourceFiles(entry)).map(({ path }) => path);
const cwd = dirname(install(entries[0]));

// Loading the plugin is a part of its cost.
const { ms, cpu } = await timed(async () => {
  const eslint = await linterFor(contender, cwd, { sourceType: 'commonjs' });
  await eslint.lintFiles(files);
});

answer({ ms, cpu, lines: files.reduce((sum, file) => sum + readFileSync(file, 'utf8').split('\n').length, 0) });
