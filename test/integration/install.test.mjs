import { symlinkSync } from 'node:fs';
import { expect } from 'chai';
import { FORM_RESULTS } from './support/expectations.mjs';
import { RECOMMENDED_REPORTS, reportsOf } from './support/lint.mjs';
import { useProject } from './support/project.mjs';
import { documentedCommands, documentedFiles, documentedScript } from './support/setup-page.mjs';
import { BABEL, ESBUILD, ESLINT, TYPESCRIPT } from './support/tools.mjs';

const TOOLS = [...BABEL, ESBUILD, ESLINT, TYPESCRIPT];

/** Uses each part of each package once. */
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
  expect(project.fail('nil-check --format census lint')).to.include(`${RECOMMENDED_REPORTS.length} reports in 1 of 2`);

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

    it('gives each package', () => {
      project.run(documentedScript('From git'));
      expectWorkingPackages(project);
    });
  });

  describe('from tarballs', () => {
    const project = useProject(...TOOLS);

    it('gives each package, and leaves the clone clean', () => {
      project.run(documentedScript('From tarballs'));
      // Its first command has just run.
      project.run(documentedCommands('Install the command').slice(1).join(' && '));
      expectWorkingPackages(project);
      expect(clone.run('git status --porcelain')).to.equal('');
    });

    it('checks a folder with `npm start`, from wherever that is typed', () => {
      project.addFixture('lint', 'mine');
      project.fail('npm start --silent --prefix ../nil -- mine --format json > reports.json');
      const reports = JSON.parse(project.read('reports.json')).flatMap(({ messages }) => messages);
      expect(reports).to.have.length(RECOMMENDED_REPORTS.length);
    });
  });
});
