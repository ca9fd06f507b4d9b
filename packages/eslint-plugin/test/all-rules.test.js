import { expect } from 'chai';
import { fix, lint } from './support/lint.js';
import { expectSameBehaviour, samples } from './support/samples.js';

const BEFORE = `import get from 'lodash/get.js';

export function f(a, log) {
  const settings = { depth: 1 };
  log(settings?.depth);
  if (a) {
    // only whole orders
    if (a.b && a.b.c) {
      log(a?.b.c);
    }
  }
  log(get(settings, 'depth'));
  log(get(a, 'b'));
  if (a == null) {
    a = {};
  }
  return (a.b || {}).c;
}
`;

const AFTER = `
export function f(a, log) {
  const settings = { depth: 1 };
  log(settings.depth);
  // only whole orders
  if (a?.b?.c) {
    log(a.b.c);
  }
  log(settings.depth);
  log(a?.b);
  a ??= {};
  return a.b?.c;
}
`;

const LAYOUTS = {
  'plain text': (code) => code,
  'a byte-order mark': (code) => `\uFEFF${code}`,
  CRLF: (code) => code.replaceAll('\n', '\r\n'),
  tabs: (code) => code.replaceAll('  ', '\t'),
  'no semicolons': (code) => code.replaceAll(';', ''),
};
const separately = Object.values(LAYOUTS);
LAYOUTS['all of them'] = (code) => separately.reduce((text, layout) => layout(text), code);

describe('the fixes of all rules together', () => {
  for (const [name, layout] of Object.entries(LAYOUTS)) {
    it(`settle and keep ${name}`, () => {
      expect(fix(layout(BEFORE))).to.eql({ output: layout(AFTER), messages: [] });
    });

    it(`settle and keep ${name} in the style of the macro`, () => {
      const options = { settings: { style: 'macro' } };
      const { output, messages } = fix(layout(BEFORE), options);
      expect(messages).to.eql([]);
      expect(output).to.equal(layout(fix(BEFORE, options).output));
      expect(output).to.include('nil(a.b.c)');
      expectSameBehaviour(BEFORE, output.replace('\uFEFF', ''), samples(['b', 'c']));
    });
  }
});

describe('all rules on large and deep code', () => {
  const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  const count = (code, rule) => lint(code).filter(({ ruleId }) => ruleId === `nil/${rule}`).length;

  it('read a row of a thousand guards', () => {
    const row = repeat(1000, (index) => `a${index} && a${index}.b`).join(' && ');
    expect(count(`if (${row}) run();`, 'prefer-safe-navigation')).to.equal(1000);
  });

  it('read a chain of a thousand links in a try', () => {
    expect(
      count(`function f(a) { try { return a${'.b'.repeat(1000)}; } catch {} }`, 'no-swallowed-type-error'),
    ).to.equal(1);
  });

  it('read two hundred nested ifs as one guard', () => {
    const ifs = repeat(200, (index) => `if (a${'.b'.repeat(index)}) {`).join('');
    expect(count(`function f(a) { ${ifs} run(); ${'}'.repeat(200)} }`, 'prefer-safe-navigation')).to.equal(1);
  });
});
