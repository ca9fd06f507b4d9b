import { expect } from 'chai';
import { expectMappedStacks, expectMisuseReport, FORM_RESULTS, MISUSE, OUTPUTS } from './support/expectations.mjs';
import { useProject } from './support/project.mjs';
import { documentedFiles, documentedScript } from './support/setup-page.mjs';
import { BABEL } from './support/tools.mjs';
import { expectSetUpErrors, UNCOMPILED } from './support/uncompiled.mjs';
import { MACRO } from './support/workspace.mjs';

const BABEL_7 = [...BABEL, '@babel/preset-env@7.29.20'];

// The package `node` puts its own `node` first on the project's PATH.
const HOSTS = [
  { major: 7, packages: [...BABEL_7, '@babel/preset-typescript@7.29.17'] },
  {
    major: 8,
    packages: [
      'node@24.21.0',
      '@babel/core@8.1.9',
      '@babel/cli@8.1.8',
      '@babel/preset-env@8.1.5',
      '@babel/preset-typescript@8.1.8',
    ],
  },
];

const WAYS_IN = {
  'As a macro': (output) => ['babel-plugin-macros', { nil: { output } }],
  'As a plain plugin': (output) => ['nil.macro/babel', { output }],
};

/** Nodes whose shape differs between Babel 7 and 8: `import()`, type arguments, enums and casts. */
const TYPED = `import nil from 'nil.macro';
enum Kind { None = 'none' }
const box: any = { Map, id: <T>(value: T) => value, tag: (parts: TemplateStringsArray) => parts[0] };
console.log(JSON.stringify([
  nil((await import('node:path')).posix.sep),
  await nil(import('node:path').then((path) => path.posix.sep)),
  await nil.scope(async () => (await import('node:path')).missing.sep ?? 'scoped')(),
  nil.probe((await import('node:path')).missing.sep).at,
  nil(box.id<number>(1)),
  nil(new box.Map<string, number>().size),
  nil(box.tag<string>\`text\`),
  nil((box.id<string>)('instantiated')),
  nil((<any>box.missing!).name satisfies unknown as string, Kind.None),
]));`;
const TYPED_RESULTS = ['/', '/', 'scoped', "(await import('node:path')).missing", 1, 0, 'text', 'instantiated', 'none'];

for (const { major, packages } of HOSTS) {
  describe(`Babel ${major}`, () => {
    const project = useProject(MACRO, ...packages);

    function compile(folder, config) {
      if (config) project.write({ 'babel.config.json': config });
      project.run(`babel ${folder} --out-dir out --extensions .js,.ts --source-maps --delete-dir-on-start`);
    }

    before(() => {
      for (const fixture of ['app', 'stack']) project.addFixture(fixture, 'src');
      project.write({ 'typed/typed.ts': TYPED, 'misuse.js': MISUSE });
      expect(project.run('babel --version')).to.include(`@babel/core ${major}.`);
    });

    for (const [heading, plugin] of Object.entries(WAYS_IN)) {
      describe(heading, () => {
        it('compiles every form with the documented config', () => {
          project.write(documentedFiles(heading));
          compile('src');
          expect(project.json('node out/index.js')).to.deep.equal(FORM_RESULTS);
        });

        it('stops on a misuse and shows its code frame', () => {
          project.write(documentedFiles(heading));
          expectMisuseReport(project.fail('babel misuse.js'));
        });

        for (const output of OUTPUTS) {
          it(`compiles every form with output '${output}', and maps a stack trace to the source`, () => {
            compile('src', { plugins: [plugin(output)] });
            expect(project.read('out/forms.js').includes('order?.buyer?.name')).to.equal(output === 'native');
            expect(project.json('node out/index.js')).to.deep.equal(FORM_RESULTS);
            expectMappedStacks(project.json('node --enable-source-maps out/stack.js'), output);
          });

          it(`compiles output '${output}' in one pass with preset-typescript`, () => {
            project.write({ 'typed/forms.ts': project.read('src/forms.js') });
            compile('src/index.js src/results.js typed', {
              presets: ['@babel/preset-typescript'],
              plugins: [plugin(output)],
            });
            expect(project.json('node out/typed.js')).to.deep.equal(TYPED_RESULTS);
            expect(project.json('node out/index.js')).to.deep.equal(FORM_RESULTS);
          });

          it(`compiles output '${output}' in one pass with preset-env, down to ES5`, () => {
            const presets = [['@babel/preset-env', { modules: false }]];
            compile('src', { targets: 'ie 11', presets, plugins: [plugin(output)] });
            expect(project.json('node out/index.js')).to.deep.equal(FORM_RESULTS);
          });
        }
      });
    }

    for (const [file, program] of Object.entries(UNCOMPILED)) {
      it(`throws the set-up error for every form when Node runs ${file}`, () => {
        project.write({ [file]: program });
        expectSetUpErrors(project.json(`node ${file}`));
      });
    }
  });
}

describe('Jest', () => {
  const project = useProject(MACRO, 'jest@30.5.2', ...BABEL_7);

  before(() => {
    project.addFixture('app');
    project.write({
      'package.json': { private: true, jest: { coverageReporters: ['json-summary'], cacheDirectory: '.cache' } },
      'forms.test.js': `import { results } from './results.js';
        test('every form', () => expect(results).toEqual(${JSON.stringify(FORM_RESULTS)}));`,
    });
  });

  function expectPassWithCoverage() {
    project.run(documentedScript('Jest'));
    const { total } = JSON.parse(project.read('coverage/coverage-summary.json'));
    // The fixture runs each of its lines, so anything less is the macro's code counted as the user's.
    expect(total.lines.total).to.be.above(0).and.equal(total.lines.covered);
  }

  it('runs every form through babel-jest with the documented config', () => {
    project.write(documentedFiles('Jest'));
    expectPassWithCoverage();
  });

  it('runs them through babel-plugin-macros too', () => {
    const config = documentedFiles('Jest')['babel.config.json'];
    project.write({ 'babel.config.json': config.replace('nil.macro/babel', 'babel-plugin-macros') });
    expectPassWithCoverage();
  });
});
