import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { BIN, CRASH, Project, SPARE } from './support/project.mjs';

describe('calling nil-check', () => {
  const project = new Project({
    'crash.js': CRASH,
    'spare.js': SPARE,
    'guards.js': 'export const city = (a) => (a == null ? undefined : a.city);',
    'notes/todo.md': '',
  });

  it('fails on an error, and on warnings only past the limit', () => {
    const calls = [['crash.js'], ['spare.js'], ['spare.js', '--max-warnings', '1'], ['spare.js', '--max-warnings=0']];
    expect(calls.map((args) => project.run(args).status)).to.deep.equal([1, 0, 0, 1]);
  });

  it('has the strict preset', () => {
    expect(project.run(['guards.js'])).to.include({ status: 0, stdout: 'No reports in 1 file.\n', stderr: '' });
    expect(project.run(['guards.js', '--strict']).stdout).to.include('nil/prefer-safe-navigation');
  });

  const WRONG = {
    '--stirct': /Unknown option '--stirct'/,
    '--format xml': /Unknown format 'xml'. Choose from: pretty, json, sarif, census/,
    '--format constructor': /Unknown format/,
    '--max-warnings few': /--max-warnings takes a whole number/,
    '--since': /--since.*missing/,
    '--since=': /--since takes a git ref/,
    '--since main': /--since needs a git repository/,
    'missing.js': /missing\.js: no such file/,
    'src/**/*.js': /let the shell expand/,
    'notes/todo.md': /todo\.md is neither a folder nor a file that ends in \.js/,
    notes: /Found no file to check in notes/,
  };
  for (const [args, message] of Object.entries(WRONG)) {
    it(`refuses ${args}`, () => {
      const { status, stdout, stderr } = project.run(args.split(' '));
      expect({ status, stdout }).to.deep.equal({ status: 2, stdout: '' });
      expect(stderr)
        .to.match(message)
        .and.match(/^nil-check: .*\n$/);
    });
  }

  it('documents each flag of its help', () => {
    const flags = project.run(['--help']).stdout.match(/--[\w-]+/g);
    const page = readFileSync(new URL('../../../docs/nil-check.md', import.meta.url), 'utf8');
    expect(flags).to.include('--since');
    expect(flags.filter((flag) => !page.includes(`\`${flag}`))).to.deep.equal([]);
  });

  it('is quiet when its reader leaves early', () => {
    const command = `("${process.execPath}" "${BIN}" crash.js | true) 2>&1`;
    expect(execSync(command, { cwd: project.folder, encoding: 'utf8' })).to.equal('');
  });
});
