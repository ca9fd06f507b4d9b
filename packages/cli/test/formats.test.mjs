import { expect } from 'chai';
import { CRASH, Project, SPARE } from './support/project.mjs';

describe('the formats of nil-check', () => {
  const project = new Project({ 'a.js': SPARE, 'src/[b] é.js': `\tuse('日本');\t${CRASH}`, 'z.js': 'if (' });

  it('pretty: puts crashes first, marks the use, and ends with a count', () => {
    const lines = project.run().stdout.trimEnd().split('\n');
    expect(lines[0]).to.equal('src/[b] é.js:1:67 error nil/require-safe-navigation');
    const use = lines.findIndex((line) => line.endsWith('^ used here'));
    expect(lines[use - 1]).to.equal(`  1 | use('日本');  ${CRASH.trim()}`);
    // Each of the two wide characters takes two columns.
    expect(lines[use].indexOf('^')).to.equal(lines[use - 1].indexOf('v.length') + 2);
    expect(lines.at(-3)).to.match(/^a\.js:1:\d+ warning .* nil\/no-unnecessary-safe-navigation$/);
    expect(lines.at(-1)).to.equal('1 error and 1 warning in 2 files. --fix mends 1. Failed on 1 file.');
  });

  it('pretty: cuts a long line', () => {
    const { stdout } = new Project({ 'a.ts': `use('${'a'.repeat(5000)}'); ${CRASH}` }).run();
    expect(stdout).to.include('v.length').and.have.length.below(1000);
  });

  it('pretty: has colour if asked, and none under NO_COLOR', () => {
    expect(project.run(['a.js'], { env: { FORCE_COLOR: '1' } }).stdout).to.include('\x1b[33mwarning');
    expect(project.run(['a.js'], { env: { FORCE_COLOR: '1', NO_COLOR: '1' } }).stdout).not.to.include('\x1b');
  });

  it('json: counts as ESLint does', () => {
    const counts = project.check().results.map((file) => [file.errorCount, file.fatalErrorCount, file.warningCount]);
    expect(counts).to.deep.equal([
      [0, 0, 1],
      [1, 0, 0],
      [1, 1, 0],
    ]);
  });

  it('census: counts by rule', () => {
    const { stdout } = project.run(['--format', 'census']);
    expect(stdout)
      .to.match(/^no-unnecessary-safe-navigation +1 +1/m)
      .and.include('2 reports in 2 of 3 files');
  });

  it('sarif: has relative addresses, help for each rule, and the failures', () => {
    const { stdout } = project.run(['--format', 'sarif', project.folder], { cwd: 'src' });
    const [{ tool, results, invocations }] = JSON.parse(stdout).runs;
    const uriOf = ({ locations }) => locations[0].physicalLocation.artifactLocation.uri;
    expect(results.map((result) => [uriOf(result), result.level, tool.driver.rules[result.ruleIndex].name])).to.eql([
      ['a.js', 'warning', 'no-unnecessary-safe-navigation'],
      ['src/%5Bb%5D%20%C3%A9.js', 'error', 'require-safe-navigation'],
    ]);
    for (const { help } of tool.driver.rules) expect(help.markdown).to.include('```js');
    expect(invocations[0].executionSuccessful).to.equal(false);
    expect(invocations[0].toolExecutionNotifications.map(uriOf)).to.deep.equal(['z.js']);
    expect(stdout).not.to.include(project.folder);
  });

  describe('on control characters in code and names', () => {
    const CONTROLS = '\x1b[2J\x07\x9b\x7f\u202e';
    const odd = new Project({
      [`a${CONTROLS}\n.js`]: `function f(a) { a['${CONTROLS}'] = null; return a['${CONTROLS}'].b; } // ${CONTROLS}`,
      [`b${CONTROLS}.js`]: CONTROLS,
      [`c${CONTROLS}.min.js`]: '',
    });

    for (const format of ['pretty', 'json', 'sarif', 'census']) {
      it(`${format} lets none through`, () => {
        const { stdout, stderr } = odd.run(['--format', format]);
        expect(stdout).to.include('require-safe-navigation').and.include('\\u001b');
        expect((stdout + stderr).replaceAll('\n', '')).not.to.match(/[\p{Cc}\u202e]/u);
      });
    }

    it('nor does a wrong call', () => {
      expect(odd.run([CONTROLS]).stderr.trim())
        .to.include('\\u001b')
        .and.not.match(/\p{Cc}/u);
    });
  });
});
