// Builds dist/. Files are replaced one by one and never removed first, so an editor can go on linting meanwhile.
import { build } from 'esbuild';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const root = path.dirname(fileURLToPath(import.meta.url));
const dist = path.join(root, 'dist');
const read = (...segments) => readFileSync(path.resolve(root, ...segments), 'utf8');
const manifest = JSON.parse(read('package.json'));

/** Bundles a module into a CommonJS file whose `module.exports` is the module's default export. */
async function bundle(source, footer = '') {
  const { outputFiles } = await build({
    stdin: { contents: `import main from './src/${source}';\nmodule.exports = main;`, resolveDir: root },
    absWorkingDir: root,
    bundle: true,
    write: false,
    platform: 'node',
    format: 'cjs',
    target: 'node20',
    logOverride: { 'commonjs-variable-in-esm': 'silent' },
    external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
    define: { 'import.meta.url': 'moduleUrl' },
    banner: { js: `'use strict';\nconst moduleUrl = require('node:url').pathToFileURL(__filename).href;` },
    footer: { js: footer },
  });
  return outputFiles[0].text;
}

// Bundled because its peer range on TypeScript would bind every project that installs the plugin.
function notice(name) {
  const folder = path.dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
  return `index.cjs contains parts of ${name}, under this licence:\n\n${read(folder, 'LICENSE')}`;
}

function rulePages() {
  const folder = path.join(root, '../../docs/rules');
  const pages = existsSync(folder) ? readdirSync(folder) : [];
  return pages.map((page) => [path.join('docs', 'rules', page), read(folder, page)]);
}

function replace(file, text) {
  const draft = path.join(root, `.${process.pid}.tmp`);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(draft, text);
  renameSync(draft, file);
}

/** Lists the kinds of evidence, so that adding one takes no more than its file. */
function listSources() {
  const folder = 'src/nullness/sources';
  const names = readdirSync(path.join(root, folder)).filter((name) => name.endsWith('.ts') && name !== 'index.ts');
  const lines = names.sort().map((file) => {
    const name = path.basename(file, '.ts');
    return `export { default as ${name.replace(/-(.)/g, (_, letter) => letter.toUpperCase())} } from './${name}';\n`;
  });
  const text = `// The build writes this list from the files of the folder.\n${lines.join('')}`;
  if (text !== read(folder, 'index.ts')) replace(path.join(root, folder, 'index.ts'), text);
}

listSources();

const files = new Map([
  // Node finds the named exports of a CommonJS file by scanning it for an assignment like the footer's.
  ['index.cjs', await bundle('index.ts', '0 && (module.exports = { meta, rules, configs, originOf });')],
  ['census.cjs', await bundle('census.ts')],
  ['index.d.cts', read('types/index.d.cts')],
  ['THIRD-PARTY-NOTICES', notice('@typescript-eslint/utils')],
  ...rulePages(),
]);

for (const [name, text] of files) replace(path.join(dist, name), text);
for (const name of readdirSync(dist, { recursive: true })) {
  if (path.extname(name) && !files.has(name)) rmSync(path.join(dist, name), { force: true });
}
