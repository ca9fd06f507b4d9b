// Each tool checks the whole tree of each application, as a command. nil-check is installed from its tarball.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import nil from 'eslint-plugin-nil';
import { APPLICATIONS } from '../scripts/corpus/applications.mjs';
import { filesUnder } from '../scripts/corpus/files.mjs';
import { treeOf } from '../scripts/corpus/trees.mjs';
import { corpus } from './corpus.mjs';
import { bestOf, report } from './measure.mjs';

const here = (name) => path.join(import.meta.dirname, name);

const home = mkdtempSync(path.join(tmpdir(), 'nil-bench-'));
process.on('exit', () => rmSync(home, { recursive: true, force: true }));
const npm = (...args) => execFileSync('npm', [...args, '--silent'], { cwd: home, encoding: 'utf8' }).trim();
const installed = (file) => path.join(home, 'node_modules', file);

writeFileSync(path.join(home, 'package.json'), '{}');
npm('install', `./${npm('pack', here('../packages/cli'))}`, 'oxlint@1.98.0');

const oxlintConfig = path.join(home, 'oxlint.json');
const plugin = { name: 'nil', specifier: createRequire(import.meta.url).resolve('eslint-plugin-nil') };
const { rules } = nil.configs.recommended;
writeFileSync(
  oxlintConfig,
  JSON.stringify({ plugins: [], categories: { correctness: 'off' }, jsPlugins: [plugin], rules }),
);

const COMMANDS = {
  ours: [installed('nil-check/bin/nil-check.js')],
  eslint: [installed('eslint/bin/eslint.js'), '--config', here('nil-check/peer.config.mjs')],
  oxlint: [installed('oxlint/bin/oxlint'), '--config', oxlintConfig, '--disable-nested-config'],
};

function run(command, cwd, settings) {
  const env = { ...process.env, ...settings, USAGE_FILE: path.join(home, 'usage.json') };
  const args = ['--import', new URL('nil-check/usage.mjs', import.meta.url).href, ...command, '--format', 'json', '.'];
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  const s = (performance.now() - start) / 1000;
  if (status !== 0 && status !== 1) throw new Error(`${command[0]} ended with ${status} in ${cwd}:\n${stderr}`);
  return { figures: { s, ...JSON.parse(readFileSync(env.USAGE_FILE, 'utf8')) }, output: JSON.parse(stdout) };
}

const isParseError = ({ message }) => message.startsWith('Parsing error');
const reportsIn = (results) =>
  results.flatMap(({ filePath, messages }) =>
    messages
      .filter(({ ruleId }) => ruleId?.startsWith('nil/'))
      .map(({ line, column, message }) => `${filePath}:${line}:${column} ${message}`),
  );

const measured = APPLICATIONS.map(({ repo, commit }) => {
  const root = treeOf(repo, commit, corpus);
  const hasTypeScript = filesUnder(root).some((file) => /(?<!\.d)\.[cm]?tsx?$/.test(file));
  const outputs = {};
  const contenders = Object.entries(COMMANDS).map(([name, command]) => [
    name,
    () => {
      const { figures, output } = run(command, root, { WITH_TYPESCRIPT: hasTypeScript ? '1' : '' });
      outputs[name] = output;
      return figures;
    },
  ]);
  const best = bestOf(Object.fromEntries(contenders));

  // nil-check has further parsers to fall back on.
  const unparsed = outputs.eslint.filter(({ messages }) => messages.some(isParseError)).map(({ filePath }) => filePath);
  const ours = reportsIn(outputs.ours.filter(({ filePath }) => !unparsed.includes(filePath)));
  const theirs = reportsIn(outputs.eslint);
  const differing = [...ours, ...theirs].filter((found) => ours.includes(found) !== theirs.includes(found));
  console.log(`${repo}: ${outputs.ours.length} files, ${ours.length} reports, ${differing.length} unlike ESLint's`);
  for (const found of differing) console.log(`  only ${ours.includes(found) ? 'ours' : "ESLint's"}: ${found}`);
  for (const file of unparsed) console.log(`  ESLint cannot parse ${path.relative(root, file)}`);
  report('  time', { ours: best.ours.s, peer: best.eslint.s, unit: 's', target: 1 });
  report('  CPU time', { ours: best.ours.cpu, peer: best.eslint.cpu, unit: 's' });
  report('  peak memory', { ours: best.ours.mb, peer: best.eslint.mb, unit: 'MB', target: 1 });
  return best;
});

const total = (name, figure) => measured.reduce((sum, best) => sum + best[name][figure], 0);
const most = (name) => Math.max(...measured.map((best) => best[name].mb));
for (const peer of ['eslint', 'oxlint']) {
  const target = peer === 'eslint' ? 1 : undefined;
  const title = `All seven, nil-check / ${peer} with the plugin`;
  report(`${title}, time`, { ours: total('ours', 's'), peer: total(peer, 's'), unit: 's', target });
  report(`${title}, CPU time`, { ours: total('ours', 'cpu'), peer: total(peer, 'cpu'), unit: 's' });
  report(`${title}, peak memory`, { ours: most('ours'), peer: most(peer), unit: 'MB', target });
}
