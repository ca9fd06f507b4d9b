import { expect } from 'chai';
import { CRASH, MENDED, Project, SPARE } from './support/project.mjs';

describe('nil-check --since', () => {
  const filler = (name) => `use('${name}');\n`.repeat(9);
  const ODD = 'src/[é] "a b".js';
  let project;

  before(() => {
    project = new Project({
      'broken.js': 'if (',
      'edited.js': `${SPARE}use(1);\n`,
      'old-name.js': SPARE + filler('moved'),
      'shortened.js': `use(1);\n${SPARE}`,
      'upstream.js': CRASH,
      [ODD]: SPARE,
    });
    project.commit();
    project.git('branch', 'work');
    project.write({ 'upstream.js': '' });
    project.commit();
    project.git('checkout', '--quiet', 'work');
    project.git('mv', 'old-name.js', 'new-name.js');
    project.write({ 'committed.js': SPARE, 'new-name.js': SPARE + filler('moved') + SPARE, 'shortened.js': SPARE });
    project.commit();
    project.write({ 'edited.js': `${SPARE}use(1);\n++ a;\n${SPARE}`, 'src/untracked.js': SPARE, [ODD]: SPARE + SPARE });
    project.git('config', 'color.ui', 'always');
    project.git('config', 'diff.external', 'false');
    project.git('config', 'diff.interHunkContext', '20');
  });

  it('keeps the lines changed on this branch: committed, edited, renamed or new', () => {
    const { places, status } = project.check(['--since', 'main']);
    expect(places).to.deep.equal(['committed.js:1', 'edited.js:4', 'new-name.js:11', `${ODD}:2`, 'src/untracked.js:1']);
    expect(status).to.equal(0);
  });

  it('works from a subfolder', () => {
    expect(project.check(['--since', 'HEAD'], { cwd: 'src' }).places).to.deep.equal([`${ODD}:2`, 'src/untracked.js:1']);
  });

  it('passes when nothing has changed', () => {
    expect(project.run(['--since', 'HEAD', 'upstream.js'])).to.include({
      status: 0,
      stdout: 'No reports in 0 files.\n',
    });
  });

  it('refuses what is no commit', () => {
    for (const ref of ['mian', '--output=x']) {
      const { status, stderr } = project.run([`--since=${ref}`]);
      expect(stderr).to.include(`--since ${ref}: `).and.include('has no such commit');
      expect(status).to.equal(2);
    }
  });

  it('fixes only the changed lines', () => {
    expect(project.check(['--since', 'HEAD', '--fix']).places).to.deep.equal([]);
    expect(project.read('edited.js')).to.equal(`${SPARE}use(1);\n++ a;\n${MENDED}`);
    expect(project.read('committed.js')).to.equal(SPARE);
  });
});
