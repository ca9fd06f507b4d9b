import { symlinkSync } from 'node:fs';
import { expect } from 'chai';
import { FORM_RESULTS } from './support/expectations.mjs';
import { RECOMMENDED_REPORTS, reportsOf } from './support/lint.mjs';
import { useProject } from './support/project.mjs';
import { documentedFiles, documentedScript } from './support/setup-page.mjs';
import { BABEL, ESBUILD, ESLINT, TYPESCRIPT } from './support/tools.mjs';

const TOOLS = [...BABEL, ESBUILD, ESLINT, TYPESCRIPT];

/** Uses each part of both packages once. */
function expectWorkingPackages(project) {
  project.addFixture('app', 'src');
  project.write({ ...documentedFiles('As a macro'), ...documentedFiles('esbuild') });
  project.run('babel src --out-dir out');
  expect(project.json('node out/index.js')).to.deep.equal(FORM_RESULTS);
  project.run(documentedScript('esbuild'));
  expect(project.json('node dist/index.js')).to.deep.equal(FORM_RESULTS);

  project.addFixture('lint', 'lint');
  project.write(documentedFiles('ESLint 9 and 10'));
  expect(reportsOf(project, 'lint')).to.deep.equal(RECOMMENDED_REPORTS);

  project.write({ 'size.ts': "import nil from 'nil.macro'; export const size = (text?: string) => nil(text.length);" });
  project.run('nil-tsc --strict --noEmit --module nodenext size.ts');
}

describe('installing from a fresh clone, as documented', () => {
  const clone = useProject();

  before('commit a copy of the checkout', () => {
    clone.addFromCheckout('.');
    clone.run('git init --quiet && git add --all');
    clone.run('git -c user.name=test -c user.email=test@example.com -c commit.gpgSign=false commit --quiet -m Copy');
    symlinkSync(clone.folder, clone.path('../nil'));
  });

  describe('from git', () => {
    const project = useProject(...TOOLS);

    it('gives both packages', () => {
      project.run(documentedScript('From git'));
      expectWorkingPackages(project);
    });
  });

  describe('from tarballs', () => {
    const project = useProject(...TOOLS);

    it('gives both packages, and leaves the clone clean', () => {
      project.run(documentedScript('From tarballs'));
      expectWorkingPackages(project);
      expect(clone.run('git status --porcelain')).to.equal('');
    });
  });
});
