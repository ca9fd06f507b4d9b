// npm start
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { compile, execute } from '../compile.mjs';

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));
const show = (title, text = '') => console.log(`\n== ${title}\n${text && `\n${text.trim()}`}`);
const read = (name) => readFileSync(pathOf(name), 'utf8');

/** Runs a command that must find fault: it exits with 1 for reports, and with 2 if it could not run. */
function showFailing(title, args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: pathOf('.'), encoding: 'utf8' });
  show(title, stdout + stderr);
  if (status !== 1) throw new Error(`That should have exited with 1, but gave ${status}.`);
}

show('A program that uses nil', read('receipt.js'));
const expansion = compile(pathOf('receipt.js'));
show('Its expansion', expansion);
show('Its output');
await execute(expansion);

show('A faulty file, in plain JavaScript', read('faulty.js'));
const eslint = fileURLToPath(new URL('bin/eslint.js', import.meta.resolve('eslint/package.json')));
const gate = ['--max-warnings', '0', 'faulty.js'];
showFailing(`The lint gate: eslint ${gate.join(' ')}`, [eslint, '--config', 'gate.config.mjs', ...gate]);
console.log('\nThe gate exited with 1, so CI would stop this file.');

for (const name of ['shop/coupons.js', 'shop/checkout.js']) show(name, read(name));
showFailing('nil-check shop, with no set-up', [pathOf('../../packages/cli/bin/nil-check.js'), 'shop']);
console.log('\nTry it on your own project: npm start -- <folder>');
