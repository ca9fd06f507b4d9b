import { expect } from 'chai';
import path from 'node:path';
import census from '../src/census.ts';

const cwd = path.resolve('project');
const file = (name, ...messages) => ({ filePath: path.join(cwd, name), messages });
const guard = (messageId, rest) => ({ ruleId: 'nil/prefer-safe-navigation', messageId, ...rest });
const fixed = { fix: { range: [0, 1], text: '' } };
const suggested = { suggestions: [fixed] };

describe('the census', () => {
  it('counts by rule, idiom and file, the largest first', () => {
    const results = [
      file('a.js', { ruleId: 'nil/no-swallowed-type-error', messageId: 'tryCatch' }),
      file('b.js', guard('ternary', suggested), guard('andChain', fixed), guard('andChain', suggested)),
      file('c.js', { ruleId: 'no-undef', messageId: 'undef' }),
    ];
    expect(census(results, { cwd }).split('\n')).to.eql([
      'nil census: 4 reports in 2 of 3 files',
      '',
      'Rule and idiom           reports  autofix  suggest',
      'prefer-safe-navigation         3        1        2',
      '  andChain                     2        1        1',
      '  ternary                      1        0        1',
      'no-swallowed-type-error        1        0        0',
      '  tryCatch                     1        0        0',
      '',
      'Files with most  reports  autofix  suggest',
      'b.js                   3        1        2',
      'a.js                   1        0        0',
      '',
    ]);
  });

  it('lists ten files at most', () => {
    const results = Array.from({ length: 12 }, (_, index) => file(`${index}.js`, guard('ternary')));
    expect(census(results, { cwd }).match(/^\d+\.js/gm)).to.have.length(10);
  });

  it('does not pass a file that did not parse off as clean', () => {
    expect(census([file('a.ts', { ruleId: null, fatal: true })], { cwd })).to.equal(
      'nil census: 0 reports in 0 of 1 file\n\nNot counted: 1 file that ESLint could not parse.\n',
    );
  });
});
