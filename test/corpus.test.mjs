// The measuring itself, on a repository made here.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import nil from 'eslint-plugin-nil';
import { importersOf } from '../scripts/corpus/importers.mjs';
import { lintFiles } from '../scripts/corpus/lint.mjs';
import { sampleOf } from '../scripts/corpus/precision.mjs';
import { measureFix } from '../scripts/corpus/recall.mjs';
import { treeOf } from '../scripts/corpus/trees.mjs';

const CRASH = 'export function f(a) { let v = null; if (a) v = a; return v.x; }\n';
const REPO = 'some/app';

describe('the corpus', () => {
  let home, options, parent, fix, moved;

  function commit(files) {
    const folder = join(home, REPO);
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgSign=false'];
    const git = (...args) => execFileSync('git', [...identity, ...args], { cwd: folder, encoding: 'utf8' });
    git('init', '--quiet');
    git('add', '--force', '.');
    git('commit', '--quiet', '--message', 'Change');
    return git('rev-parse', 'HEAD').trim();
  }

  before(() => {
    home = mkdtempSync(join(tmpdir(), 'nil-corpus-'));
    options = { cache: join(home, 'cache'), clones: home, importers: true };
    parent = commit({
      'package.json': '{}',
      'logo.png': '',
      'lib/a.js': CRASH,
      'lib/b.js': `import './a.js';\n${CRASH}`,
      'lib/flow.js': `type T = {| a: ?string |};\n${CRASH}`,
      'lib/view.jsx': `import '@/lib/a';\n${CRASH}<p />;`,
      'lib/typed.tsx': `import 'a';\n${CRASH}<p /> as unknown;`,
      'lib/page.vue': `<script lang="ts">\n${CRASH}let n: number;</script>`,
      'node_modules/own/broken.js': 'if (',
      'node_modules/own/index.js': CRASH,
    });
    moved = commit({ 'lib/a.js': `\n${CRASH}` });
    fix = commit({ 'lib/b.js': `import './a.js';\n${CRASH.replace('v.x', 'v?.x')}` });
  });
  after(() => rmSync(home, { recursive: true }));

  it('fetches a commit, and keeps its source and config files', () => {
    const root = treeOf(REPO, parent, { cache: join(home, 'fetched'), remote: pathToFileURL(home).href });
    expect(readdirSync(root)).to.have.members(['lib', 'node_modules', 'package.json']);
  });

  it('names a clone that lacks the commit', () => {
    expect(() => treeOf(REPO, '0'.repeat(40), options)).to.throw(/not a clone of some\/app with commit 0/);
  });

  it('reads each language, and names a file that it cannot', () => {
    const good = ['lib/flow.js', 'lib/view.jsx', 'lib/typed.tsx', 'lib/page.vue', 'node_modules/own/index.js'];
    const files = [...good, 'node_modules/own/broken.js'];
    const { reports, failures } = lintFiles(nil, { root: treeOf(REPO, parent, options), prefix: REPO, files });
    const found = reports.filter(({ preset }) => preset === 'recommended').map(({ file, code }) => [file, code]);
    expect(found).to.deep.equal(good.map((file) => [file, 'v']));
    expect(failures.join()).to.match(/broken\.js: line 1/);
  });

  it('finds the importers of a file', () => {
    expect(importersOf(treeOf(REPO, parent, options), 'lib/a.js')).to.deep.equal(['lib/b.js', 'lib/view.jsx']);
  });

  it('counts a report on the expression or one that the fix removes, and no other', () => {
    const how = (facts) =>
      measureFix(nil, { repo: REPO, parent, fix, file: 'lib/a.js', lines: [1], expression: 'a', ...facts }, options)
        .found.recommended?.how;
    expect(how({ fix: moved, expression: 'v' })).to.equal('on the expression');
    expect(how({ fix: moved })).to.equal(undefined);
    expect(how({ file: 'lib/b.js' })).to.equal('removed in the file');
    expect(how({})).to.equal('removed in an importer');
  });

  it('draws a sample that depends on the seed and not on the order', () => {
    const reports = Array.from({ length: 40 }, (_, id) => ({ id }));
    const sample = sampleOf(reports, { seed: 'a', size: 5 });
    expect(sample).to.have.length(5);
    expect(sampleOf(reports.toReversed(), { seed: 'a', size: 5 })).to.deep.equal(sample);
    expect(sampleOf(reports, { seed: 'b', size: 5 })).not.to.deep.equal(sample);
  });
});
