// Cases in which « stands before each place that must be reported.
import { expect } from 'chai';
import { lint } from '../support/lint.js';

const MARK = '«';

function placesOf(marked) {
  return marked.split('\n').flatMap((text, index) => {
    const parts = text.split(MARK).slice(0, -1);
    return parts.map((_, count) => `${index + 1}:${parts.slice(0, count + 1).join('').length + 1}`);
  });
}

function reported(marked, rules, options) {
  const messages = lint(marked.replaceAll(MARK, ''), { ...options, rules });
  return messages.map(({ line, column }) => `${line}:${column}`);
}

const missing = (evidence) => ({ 'nil/require-safe-navigation': ['error', { evidence }] });
const UNNECESSARY = { 'nil/no-unnecessary-safe-navigation': 'error' };

/** Each check takes a title, cases and lint options, and declares one test for each case. */
function check(assert) {
  return (title, cases, options = {}) =>
    describe(title, () => {
      for (const marked of cases) it(marked.replace(/\s+/g, ' ').trim(), () => assert(marked, options));
    });
}

/** require-safe-navigation reports the marks on strong evidence. */
export const strong = check((marked, options) => {
  expect(marked).to.include(MARK);
  expect(reported(marked, missing('strong'), options)).to.deep.equal(placesOf(marked));
});

/** require-safe-navigation reports the marks on all evidence only. */
export const weak = check((marked, options) => {
  expect(marked).to.include(MARK);
  expect(reported(marked, missing('all'), options)).to.deep.equal(placesOf(marked));
  expect(reported(marked, missing('strong'), options)).to.deep.equal([]);
});

/** no-unnecessary-safe-navigation reports the marks. */
export const unnecessary = check((marked, options) => {
  expect(marked).to.include(MARK);
  expect(reported(marked, UNNECESSARY, options)).to.deep.equal(placesOf(marked));
});

/** Neither rule reports anything, even on all evidence. */
export const silent = check((code, options) => {
  expect(lint(code, { ...options, rules: { ...missing('all'), ...UNNECESSARY } })).to.deep.equal([]);
});
