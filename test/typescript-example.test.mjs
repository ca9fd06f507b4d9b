import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';

const CHECKOUT = join(import.meta.dirname, '..');

describe('examples/typescript', () => {
  let folder;
  before(() => {
    folder = mkdtempSync(join(tmpdir(), 'nil-example-'));
    const isSource = (path) => !/typescript[\\/](node_modules|dist)$/.test(path);
    cpSync(join(CHECKOUT, 'examples/typescript'), folder, { recursive: true, filter: isSource });
    // pnpm's launchers find nil-tsc at ../../packages.
    for (const name of ['node_modules', 'packages']) symlinkSync(join(CHECKOUT, name), join(folder, name), 'junction');
  });
  after(() => rmSync(folder, { recursive: true }));

  function run(script) {
    const { status, stdout, stderr } = spawnSync(`npm run -s ${script}`, {
      cwd: folder,
      shell: true,
      encoding: 'utf8',
    });
    expect(status, stdout + stderr).to.equal(0);
    return stdout;
  }

  it('type-checks', () => expect(run('typecheck')).to.equal(''));

  it('lints with types', () => expect(run('lint')).to.equal(''));

  it('builds and runs', () => {
    run('build');
    expect(run('start').trimEnd().split('\n')).to.eql([
      'Kindred (audio): due 2031-03-01, fine 2; write to ada@example.com',
      'Beowulf (print): due never, fine 0; no reminder: loan.member.contact is undefined',
      'A lost book (print): due never, fine unknown; no reminder: loan.member is undefined',
      'Authors: Butler',
    ]);
  });
});
