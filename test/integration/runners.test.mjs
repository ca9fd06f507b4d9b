// The ways in that need no bundler. They share one install.
import path from 'node:path';
import { expect } from 'chai';
import { expectMappedStacks, expectMisuseReport, FORM_RESULTS, MISUSE } from './support/expectations.mjs';
import { useProject } from './support/project.mjs';
import { documentedCommands, documentedFiles } from './support/setup-page.mjs';
import { NODE_24, TYPESCRIPT } from './support/tools.mjs';
import { MACRO } from './support/workspace.mjs';

const JEST = ['jest@30.5.2', '@swc/jest@0.2.39', '@swc/core@1.16.31', 'ts-jest@29.4.15', TYPESCRIPT];

/** What fixtures/runners/main.ts prints. */
const TYPED_RESULTS = ['module', 'user.profile', 'commonjs', 'cts'];

describe('without a bundler', () => {
  const project = useProject(MACRO, NODE_24, 'tsx@4.23.16', 'bun@1.5.0', ...JEST);

  before(() => {
    for (const fixture of ['app', 'stack', 'runners']) project.addFixture(fixture);
    project.write({ 'misuse.js': MISUSE });
  });

  for (const version of [process.version, `v${NODE_24.split('@')[1]}`]) {
    describe(`Node ${version}`, () => {
      // `npx` would put the project's own Node first again.
      const own = version === process.version;
      const node = own ? `"${process.execPath}"` : 'node';
      const on = (command) => command.replace(/^node /, `${node} `).replace(/^npx /, `${node} node_modules/.bin/`);
      const [runApp, runTests] = documentedCommands('Node').map(on);
      const runFile = (file) => runApp.replace('index.js', file);

      before(() => expect(project.run(`${node} --version`).trim()).to.equal(version));

      it('runs every form', () => expect(project.json(runApp)).to.deep.equal(FORM_RESULTS));

      it('runs CommonJS that is imported, required or in a worker', () => {
        expect(project.json(runFile('mixed.js'))).to.deep.equal(['imported', 'required', 'worker']);
      });

      it('maps a stack trace to the source', () => expectMappedStacks(project.json(runFile('stack.js')), 'ternary'));

      it('runs tests', () => expect(project.run(runTests)).to.match(/pass 1\n.*fail 0\n/));

      it('stops on a misuse and shows its code frame', () => expectMisuseReport(project.fail(runFile('misuse.js'))));

      for (const command of documentedCommands('tsx')) {
        it(`runs TypeScript with ${command}`, () => expect(project.json(on(command))).to.deep.equal(TYPED_RESULTS));
      }

      it('maps a stack trace through tsx, when that is loaded first', () => {
        project.write({ 'typed/stack.ts': project.read('stack.js').replace('./faulty.js', '../faulty.js') });
        const stacks = project.json(`${node} --import tsx --import nil.macro/register typed/stack.ts`);
        expectMappedStacks(
          stacks.map((stack) => stack.replaceAll('stack.ts', 'stack.js')),
          'ternary',
        );
      });

      if (!own) {
        it('runs the TypeScript that Node strips itself', () => {
          expect(project.json(runFile('stripped.ts'))).to.deep.equal(['module', 'cts']);
        });
      }

      for (const file of ['typed/unguarded.mjs', 'typed/unguarded.cjs']) {
        it(`without the hook, says so before the chain in ${path.basename(file)} throws`, () => {
          expect(project.fail(`${node} ${file}`)).to.match(/^A file has loaded nil\.macro.*register[^]*Cannot read/);
        });
      }
    });
  }

  describe('Bun', () => {
    const [preload] = documentedCommands('Bun');
    const { 'bunfig.toml': bunfig, ...build } = documentedFiles('Bun');
    afterEach(() => project.remove('bunfig.toml'));

    it('runs TypeScript, CommonJS and every form with the preload', () => {
      expect(project.json(preload)).to.deep.equal(TYPED_RESULTS);
      expect(project.json(preload.replace('main.ts', 'index.js'))).to.deep.equal(FORM_RESULTS);
    });

    it('keeps the lines of a stack trace', () => {
      // The other faults are in tail calls, which leave no frame in Bun.
      const stacks = project.json(preload.replace('main.ts', 'stack.js')).slice(0, 3);
      expect(stacks.map((stack) => /stack\.js:(\d+)/.exec(stack)[1])).to.deep.equal(['9', '11', '13']);
    });

    it('runs programs and tests with the bunfig', () => {
      project.write({ 'bunfig.toml': bunfig });
      expect(project.json('bun main.ts')).to.deep.equal(TYPED_RESULTS);
      expect(project.run('bun test ./node.test.js 2>&1')).to.include('1 pass');
    });

    function bundle(entry) {
      project.write({ 'build.js': build['build.js'].replace('main.ts', entry) });
      return 'bun build.js';
    }

    it('bundles with the plugin', () => {
      project.run(bundle('main.ts'));
      expect(project.json('node dist/main.js')).to.deep.equal(TYPED_RESULTS);
    });

    it('bundles the text of a script as written', () => {
      project.write({ 'text.js': "import a from './forms.js' with { type: 'text' }; console.log(JSON.stringify(a));" });
      project.run(bundle('text.js'));
      expect(project.json('node dist/text.js')).to.equal(project.read('forms.js'));
    });

    it('stops a build on a misuse', () =>
      expect(project.fail(bundle('misuse.js'))).to.include('nil.maybe is not a form'));
  });

  describe('Jest', () => {
    const jest = 'jest --config jest.config.mjs --cacheDirectory .cache --runInBand --testMatch "**/jest/*.spec.ts"';
    beforeEach(() => project.addFixture('jest', 'jest'));
    before(() =>
      project.write({
        'tsconfig.json': {
          compilerOptions: { strict: true, module: 'commonjs', target: 'es2022', rootDir: '.' },
          include: ['jest'],
        },
      }),
    );

    for (const heading of ['Jest with SWC', 'Jest with ts-jest']) {
      it(`${heading} runs tests, and maps stack traces and coverage to the source`, () => {
        project.write(documentedFiles(heading));
        project.run(`${jest} --coverage --coverageReporters json`);
        const coverage = JSON.parse(project.read('coverage/coverage-final.json'))[project.path('jest/user.ts')];
        const missed = Object.keys(coverage.s).filter((statement) => coverage.s[statement] === 0);
        const lines = project.read('jest/user.ts').split('\n');
        const texts = missed.map((statement) => lines[coverage.statementMap[statement].start.line - 1].trim());
        // SWC adds a getter for each export.
        expect(texts.filter((text) => text !== 'export function unused() {')).to.deep.equal(["return 'never run';"]);
      });
    }

    it('lets ts-jest report the type errors that the macro does not guard', () => {
      const faulty = `${project.read('jest/user.ts')}export const size = (user: User) => user.profile.name.length;\n`;
      project.write({ ...documentedFiles('Jest with ts-jest'), 'jest/user.ts': faulty });
      expect([...new Set(project.fail(jest).match(/TS\d+: .*/g))]).to.deep.equal([
        "TS18047: 'user.profile' is possibly 'null'.",
      ]);
    });
  });
});
