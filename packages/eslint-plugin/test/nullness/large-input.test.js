import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { NESTING_LIMIT } from '../../src/nullness/index.ts';
import { lint } from '../support/lint.js';

const rules = { 'nil/require-safe-navigation': 'error', 'nil/no-unnecessary-safe-navigation': 'error' };
const FAULT = 's.match(/x/)[0]';

const times = (count, piece, separator = '') => Array.from({ length: count }, (_, n) => piece(n)).join(separator);
const nested = (count, open, close) => times(count, open) + FAULT + close.repeat(count);
const idsOf = (code) => lint(code, { rules }).map(({ messageId }) => messageId);

describe('the analysis on large input', () => {
  for (const [shape, code] of Object.entries({
    'a long sum': `x = ${times(1000, (n) => `a${n}`, ' + ')} + ${FAULT};`,
    'a long condition': `if (${times(1000, (n) => `a.p${n}`, ' && ')}) ${FAULT};`,
    'a long chain': `${FAULT}${times(500, (n) => `.m${n}()`)};`,
    'a long ?: ladder': `x = ${times(500, (n) => `k === ${n} ? a${n} : `)}${FAULT};`,
    'a long else-if ladder': `${times(500, (n) => `if (k === ${n}) v${n} = {}; else `)}${FAULT};`,
    'a long switch': `switch (k) { ${times(1500, (n) => `case ${n}: v${n} = {}; break;`)} } ${FAULT};`,
    'nested loops': nested(150, (n) => `for (let i${n} = 0, v${n} = null; i${n} < n; i${n}++) { v${n} = {};`, '}'),
    'nested callbacks': nested(100, (n) => `run((a${n}) => { if (a${n}) `, '})'),
    'nested try blocks': nested(200, (n) => `try { v${n} = f(); `, '} finally { done(); }'),
    'functions that each call the next': `${times(2000, (n) => `function f${n}() { const v = f${n + 1}(); return v; }`)} ${FAULT};`,
  })) {
    it(`finds the fault in ${shape}`, () => expect(idsOf(code)).to.deep.equal(['mayBeNil']));
  }

  it('says once where expressions nest too deeply, and goes on after the statement', () => {
    const deep = (count) => `x = ${nested(count, () => '[', ']')};`;
    expect(idsOf(deep(NESTING_LIMIT - 10))).to.deep.equal(['mayBeNil']);
    expect(idsOf(`let a = {}; a = ${deep(NESTING_LIMIT + 10)} a?.b; ${FAULT};`)).to.deep.equal(['tooDeep', 'mayBeNil']);
  });

  it('gets through a minified bundle', () => {
    const bundle = readFileSync(createRequire(import.meta.url).resolve('lodash/lodash.min.js'), 'utf8');
    const messages = lint(`${bundle}\n${FAULT};`, { rules });
    expect(messages.map(({ messageId }) => messageId)).not.to.include('tooDeep');
    expect(messages.at(-1).message).to.include('String#match');
  });
});
