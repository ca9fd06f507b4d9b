// npm start
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { compile, execute } from '../compile.mjs';

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));
const show = (title, text = '') => console.log(`\n== ${title}\n${text && `\n${text.trim()}`}`);

show('A program that uses nil', readFileSync(pathOf('receipt.js'), 'utf8'));
const expansion = compile(pathOf('receipt.js'));
show('Its expansion', expansion);
show('Its output');
await execute(expansion);

show('A faulty file, in plain JavaScript', readFileSync(pathOf('faulty.js'), 'utf8'));
const eslint = fileURLToPath(new URL('bin/eslint.js', import.meta.resolve('eslint/package.json')));
const gate = spawnSync(process.execPath, [eslint, '--config', 'gate.config.mjs', '--max-warnings', '0', 'faulty.js'], {
  cwd: pathOf('.'),
  encoding: 'utf8',
});
show('The lint gate: eslint --max-warnings 0 faulty.js', gate.stdout + gate.stderr);

// ESLint exits with 1 for reports, and with 2 if it could not run.
if (gate.status === 1) console.log('\nThe gate exited with 1, so CI would stop this file.');
else throw new Error(`The gate should have exited with 1, but gave ${gate.status}.`);
