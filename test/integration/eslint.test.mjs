import { existsSync } from 'node:fs';
import { expect } from 'chai';
import { RECOMMENDED_REPORTS, reportsOf, STRICT_REPORTS } from './support/lint.mjs';
import { useProject } from './support/project.mjs';
import { documentedCommands, documentedFiles, documentedScript } from './support/setup-page.mjs';
import { ESLINT } from './support/tools.mjs';
import { PLUGIN } from './support/workspace.mjs';

/** A project with only the plugin and one version of ESLint, and the tests that hold for every version. */
function useEslint(eslint, heading) {
  const project = useProject(PLUGIN, eslint);

  beforeEach(() => {
    project.remove('src', 'eslint-suppressions.json');
    project.addFixture('lint', 'src');
    project.write(documentedFiles(heading));
  });

  it('needs neither TypeScript nor the macro', () => {
    const installed = Object.keys(JSON.parse(project.read('package-lock.json')).packages);
    // Of Babel it has only the parser, for the other files that are in TypeScript or Flow.
    expect(installed.filter((folder) => /typescript|babel|nil\.macro/.test(folder))).to.deep.equal(
      ['helper-string-parser', 'helper-validator-identifier', 'parser', 'types'].map(
        (name) => `node_modules/@babel/${name}`,
      ),
    );
  });

  it('reports the faults with the documented config', () => {
    expect(reportsOf(project, 'src')).to.deep.equal(RECOMMENDED_REPORTS);
  });

  it('fails the documented gate on a warning, and passes it on clean code', () => {
    project.write({ 'src/faulty.js': 'export const size = new Set()?.size;' });
    expect(project.fail(documentedScript('CI gate'))).to.include('(0 errors, 1 warning)');
    project.run('eslint --fix src');
    expect(project.read('src/faulty.js')).to.equal('export const size = new Set().size;');
    project.run(documentedScript('CI gate'));
  });

  it('counts the reports with the census formatter', () => {
    const census = project.fail('eslint --format ./node_modules/eslint-plugin-nil/dist/census.cjs src');
    expect(census).to.match(/^no-swallowed-type-error +1 /m);
    expect(census).to.match(new RegExp(`^src/faulty\\.js +${RECOMMENDED_REPORTS.length} `, 'm'));
  });

  it('links each rule to a page that the package ships', () => {
    const { rulesMeta } = JSON.parse(project.fail('eslint --format json-with-metadata src')).metadata;
    const ours = Object.entries(rulesMeta).filter(([rule]) => rule.startsWith('nil/'));
    const pages = ours.map(([, { docs }]) => new URL(docs.url));
    expect(pages).to.have.lengthOf.at.least(RECOMMENDED_REPORTS.length);
    expect(pages.filter((page) => !existsSync(page)).map(String)).to.deep.equal([]);
  });

  return project;
}

describe('eslint@8.57.0', () => {
  const project = useEslint('eslint@8.57.0', 'ESLint 8');

  it('has a strict config for .eslintrc', () => {
    project.write({ '.eslintrc.cjs': project.read('.eslintrc.cjs').replace('legacy-recommended', 'legacy-strict') });
    expect(reportsOf(project, 'src')).to.deep.equal(STRICT_REPORTS);
  });
});

for (const eslint of ['eslint@9.39.5', ESLINT]) {
  describe(eslint, () => {
    const project = useEslint(eslint, 'ESLint 9 and 10');

    const CONFIGS = {
      'commonjs.cjs': "module.exports = [require('eslint-plugin-nil').configs.strict];",
      'named-import.mjs': "import { configs } from 'eslint-plugin-nil'; export default [configs.strict];",
    };
    for (const [name, config] of Object.entries(CONFIGS)) {
      it(`loads the strict config from ${name}`, () => {
        project.write({ [name]: config });
        expect(reportsOf(project, `--config ${name} src`)).to.deep.equal(STRICT_REPORTS);
      });
    }

    it('adopts an old codebase as documented: only a change in the reports fails the gate', () => {
      const gate = documentedScript('CI gate');
      const [record, prune] = documentedCommands('On an old codebase');
      project.write(documentedFiles('On an old codebase'));
      project.run(record);
      project.run(gate);

      project.write({ 'src/new.js': 'export const first = (text) => text.match(/a/)[0];' });
      expect(project.fail(gate)).to.include('new.js').and.not.include('faulty.js');

      project.remove('src/new.js');
      project.write({ 'src/faulty.js': project.read('src/clean.js') });
      expect(project.fail(gate)).to.include('--prune-suppressions');
      project.run(prune);
      project.run(gate);
    });
  });
}
