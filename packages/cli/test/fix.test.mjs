import { chmodSync, readdirSync, statSync } from 'node:fs';
import { expect } from 'chai';
import { CRASH, MENDED, Project, SPARE } from './support/project.mjs';

describe('nil-check --fix', () => {
  const FOREIGN = { 'latin1.js': Buffer.from(`// é\n${SPARE}`, 'latin1'), 'wide.js': Buffer.from(SPARE, 'utf16le') };
  const windows = (text) => `\uFEFF${text}${text}`.replaceAll('\n', '\r\n');
  const FILES = {
    ...FOREIGN,
    'both.js': SPARE.trim() + CRASH,
    'mac.js': SPARE.replace('\n', '\r'),
    'tool.js': `/* eslint semi: [2, never] */ /* eslint-env node */\n${SPARE}`,
    'windows.js': windows(SPARE),
  };
  let project, run;

  before(() => {
    project = new Project(FILES);
    chmodSync(project.path('tool.js'), 0o775);
    run = project.run(['--fix']);
  });

  it('keeps the byte-order mark and the line ends', () => {
    expect(project.read('windows.js')).to.equal(windows(MENDED));
    expect(project.read('mac.js')).to.equal(MENDED.replace('\n', '\r'));
  });

  it('keeps the mode, applies no fix of another rule, and leaves no draft', () => {
    expect(project.read('tool.js')).to.equal(FILES['tool.js'].replace(SPARE, MENDED));
    expect(statSync(project.path('tool.js')).mode & 0o777).to.equal(0o775);
    expect(readdirSync(project.folder)).to.have.members(Object.keys(FILES));
  });

  it('leaves a file that is not UTF-8 alone, and says so', () => {
    for (const [name, bytes] of Object.entries(FOREIGN)) {
      expect(project.read(name, null)).to.deep.equal(bytes);
      expect(run.stderr).to.include(`Not fixed: ${name} is not in UTF-8`);
    }
  });

  it('reports what is left, where it now is', () => {
    expect(run.stdout).to.include(`both.js:1:${MENDED.trim().length + 55} error`);
    expect(run.stdout).to.include('1 error and 2 warnings in 6 files. Fixed 4 files.');
    expect(run.status).to.equal(1);
  });
});
