import { existsSync } from 'node:fs';
import { expect } from 'chai';
import { IMPORT } from './support/cases.mjs';
import { errorsIn, Project, tsconfig, TYPESCRIPT } from './support/project.mjs';

const USER = `${IMPORT}\ndeclare const user: { profile?: { name: string } } | null;\n`;
const GUARDED = `${USER}export const name = nil(user.profile.name);\n`;
const TYPO = 'nil(user?.profile?.nickname);\n';

for (const [version, typescript] of Object.entries(TYPESCRIPT)) {
  describe(`nil-tsc (TypeScript ${version})`, () => {
    const project = (options, files) => new Project(typescript, { 'tsconfig.json': tsconfig(options), ...files });
    // TypeScript 5 goes the same way through nil-tsc as 6, so it gets one test of each kind.
    const isSample = version === '5';
    const PASS = { status: 0, stdout: '', stderr: '' };

    /** Compares with what `tsc` gives once no guarded place can be nil. */
    function expectAsTsc(files, args, options) {
      const subject = project(options, files);
      const ours = subject.nilTsc(...args);
      for (const [name, code] of Object.entries(files)) {
        subject.write({
          [name]: code.replace('{ profile?: { name: string } } | null', '{ profile: { name: string } }'),
        });
      }
      expect(ours).to.eql(subject.tsc(...args));
      return ours;
    }

    describe('prints and exits as tsc does', () => {
      const MISMATCH = 'export const f: (a: string) => void = (a: number) => a;\nexport const o: { n: 1 } = {};\n';
      const FILES = { 'a.ts': GUARDED, 'b.ts': GUARDED + MISMATCH, 'sub/c.ts': GUARDED + TYPO };

      it('with --pretty and its table', () => {
        expect(expectAsTsc(FILES, ['--pretty', '--noEmit']).stdout).to.include('Found 3 errors in 2 files.');
      });
      if (isSample) return;

      it('with errors in several files', () => {
        expect(errorsIn(expectAsTsc(FILES, []).stdout)).to.have.length(3);
      });
      it('with --pretty and one error', () => {
        expect(expectAsTsc({ 'a.ts': GUARDED + TYPO }, ['--pretty']).stdout).to.include('Found 1 error in a.ts');
      });
      it('with --pretty and a file that is checked again', () => {
        const scope = 'nil.scope(() => { const { profile: { nickname } } = user;\n const o: { n: 1 } = {}; });\n';
        const { stdout } = expectAsTsc({ 'a.ts': GUARDED + scope + MISMATCH }, ['--pretty']);
        expect(stdout).to.include('Found 4 errors in the same file');
      });
      it('with --pretty, --listFiles and no error', () => {
        expect(expectAsTsc({ 'a.ts': GUARDED }, ['--pretty', '--listFiles']).status).to.equal(0);
      });
      it('with an error under noEmitOnError', () => {
        expect(expectAsTsc({ 'a.ts': GUARDED + TYPO }, [], { noEmitOnError: true }).status).to.equal(1);
      });
      it('with an error in declarations, which tsc looks for only if it has found no other', () => {
        const files = { 'a.ts': `${GUARDED}export const Hidden = class { private secret = 1; };` };
        expect(expectAsTsc(files, ['--noEmit'], { declaration: true }).stdout).to.include('TS4094');
      });
      it('with an import from outside the project, in a file that is checked again', () => {
        const files = {
          'a.ts': `${GUARDED}import './.b';\nnil.scope(() => { const { profile } = user; });`,
          '.b.ts': '',
        };
        expect(expectAsTsc(files, [], { composite: true }).stdout).to.include('TS6307');
      });
      it('with a syntax error', () => {
        expect(expectAsTsc({ 'a.ts': `${GUARDED}nil(user.);` }, []).stdout).to.include('TS1003');
      });
      for (const args of [['--version'], ['--no-such-option'], ['-p', 'nowhere']]) {
        it(`with ${args.join(' ')}`, () => expect(expectAsTsc({ 'a.ts': GUARDED }, args).stdout).not.to.equal(''));
      }
    });

    it('emits under inherited options, noEmitOnError among them, if every error is guarded', () => {
      const subject = new Project(typescript, {
        'base.json': tsconfig({ noEmitOnError: true, declaration: true, paths: { '@/*': ['./lib/*'] } }),
        'lib/model.d.ts': 'export interface Place { city: string }',
        'app/build.json': { extends: '../base.json' },
        'app/a.ts': `${GUARDED}import type { Place } from '@/model';\nnil.scope(({ city }: Place | null) => city);`,
      });
      expect(subject.nilTsc('-p', 'app/build.json')).to.eql(PASS);
      expect(subject.read('app/a.d.ts')).to.include('name: string | undefined');
    });

    it('checks files that are named on the command line', () => {
      const subject = new Project(typescript, { 'a.ts': `${GUARDED}nil.scope(() => { const { age } = user; });` });
      const { stdout } = subject.nilTsc('--strict', '--noEmit', '--module', 'node16', '--lib', 'es2022', 'a.ts');
      expect(stdout).to.match(/^a\.ts\(4,27\): error TS2339: .*'age'.* \}'\.\n$/);
    });

    it('shares no verdict with tsc through the incremental cache', () => {
      const subject = project({ incremental: true, noEmit: true }, { 'a.ts': GUARDED });
      expect(errorsIn(subject.tsc().stdout)).to.have.length(2);
      expect(subject.nilTsc()).to.eql(PASS);
      expect(errorsIn(subject.tsc().stdout)).to.have.length(2);

      subject.write({ 'a.ts': GUARDED + TYPO });
      for (const cache of ['stale', 'fresh']) {
        expect(errorsIn(subject.nilTsc().stdout), cache).to.eql(['a.ts:4:20 2339']);
      }
    });

    for (const [title, options, args] of [
      ['', {}, []],
      [' under noEmitOnError', { noEmitOnError: true }, []],
      [' with --stopBuildOnErrors', {}, ['--stopBuildOnErrors']],
    ].slice(0, isSample ? 1 : undefined)) {
      it(`builds references past guarded errors${title}`, () => {
        const references = [{ path: '../lib' }];
        const subject = new Project(typescript, {
          'tsconfig.json': { files: [], references: [{ path: 'app' }] },
          'lib/tsconfig.json': tsconfig({ composite: true, outDir: 'out', ...options }),
          'lib/a.ts': GUARDED,
          'app/tsconfig.json': tsconfig({ composite: true, outDir: 'out', ...options }, { references }),
          'app/b.ts': `${IMPORT}\nimport { name } from '../lib/a';\nnil.scope(() => { const { length } = name; });`,
        });
        expect(subject.nilTsc('-b', ...args)).to.eql(PASS);
        expect(existsSync(subject.path('app/out/b.js'))).to.equal(true);

        subject.write({ 'lib/a.ts': GUARDED.replace('profile.name', 'profile') });
        const { status, stdout } = subject.nilTsc('-b', 'app', ...args);
        expect(errorsIn(stdout)).to.eql(['app/b.ts:3:27 2339']);
        expect(status).not.to.equal(0);
      });
    }

    for (const args of isSample ? [[]] : [[], ['-b']]) {
      it(`watches ${args}`, async () => {
        const subject = project({ noEmit: true }, { 'a.ts': GUARDED });
        const watcher = subject.watch(...args);
        try {
          expect(await watcher.nextRun()).to.include(' - Found 0 errors.');
          const second = await watcher.runAfter(() => subject.write({ 'a.ts': `// Moved down.\n${GUARDED}${TYPO}` }));
          expect(errorsIn(second)).to.eql(['a.ts:5:20 2339']);
          expect(second).to.include(' - Found 1 error.');
        } finally {
          watcher.stop();
        }
      });
    }

    if (version === '7') {
      for (const args of [['--locale', 'de'], ['--quiet']]) {
        it(`refuses ${args[0]}`, () => {
          const { status, stderr } = project({}, { 'a.ts': GUARDED }).nilTsc(...args);
          expect(stderr).to.match(new RegExp(`^nil-tsc: ${args[0]} does not work with TypeScript 7.*\n$`));
          expect(status).to.equal(1);
        });
      }
    } else {
      it('speaks the language of --locale', () => {
        expect(expectAsTsc({ 'a.ts': GUARDED + TYPO }, ['--locale', 'de', '--pretty']).stdout).to.include('Fehler');
      });
    }
  });
}

describe('nil-tsc with a broken TypeScript', () => {
  function withFake(version, script) {
    return new Project(undefined, {
      'a.ts': GUARDED,
      'node_modules/typescript/package.json': { name: 'typescript', version, bin: { tsc: 'tsc.js' } },
      'node_modules/typescript/tsc.js': script,
    }).nilTsc();
  }

  it('fails if there is none', () => {
    const { status, stderr } = new Project(undefined, { 'a.ts': GUARDED }).nilTsc();
    expect(stderr).to.match(/^nil-tsc: TypeScript is not installed.*\n$/);
    expect(status).to.equal(1);
  });

  it('fails if it is too old', () => {
    expect(withFake('4.9.5', '')).to.include({
      status: 1,
      stderr: 'nil-tsc: TypeScript 4.9.5 is too old. Install version 5 or later.\n',
    });
  });

  for (const version of ['6.0.0', '7.1.0']) {
    it(`shows a crash of ${version}`, () => {
      const { status, stderr } = withFake(version, 'throw new Error("out of cheese");');
      expect(stderr).to.include('out of cheese');
      expect(status).to.equal(1);
    });

    it(`shows unknown output of ${version}`, () => {
      expect(withFake(version, 'console.log("all is well");')).to.include({ status: 1, stdout: 'all is well\n' });
    });
  }

  describe('after a guarded error', () => {
    const real = () => new Project(TYPESCRIPT[7], { 'tsconfig.json': tsconfig(), 'a.ts': GUARDED }).tsc('--pretty');
    let output;
    before(() => (output = real().stdout));
    const replay = (text, ending) => withFake('7.1.0', `process.stdout.write(${JSON.stringify(text)}); ${ending};`);

    it('passes if nothing else happens', () => {
      expect(replay(output, 'process.exitCode = 2').status).to.equal(0);
    });
    it('fails if the output breaks off', () => {
      expect(replay(output.slice(0, output.indexOf('\nFound')), 'process.exitCode = 2').status).to.equal(2);
    });
    it('fails if the summary counts more errors', () => {
      expect(replay(output.replace('Found 2', 'Found 3'), 'process.exitCode = 2').status).to.equal(2);
    });
    it('fails on a panic, which has the exit code of a type error', () => {
      const { status, stderr } = replay(output, 'console.error("panic: nil map"); process.exitCode = 2');
      expect(stderr).to.include('panic: nil map');
      expect(status).to.equal(2);
    });
    it('fails on a signal', () => {
      const { status, stderr } = replay(output, 'process.kill(process.pid, "SIGKILL")');
      expect(stderr).to.include('SIGKILL');
      expect(status).to.equal(1);
    });
  });
});
