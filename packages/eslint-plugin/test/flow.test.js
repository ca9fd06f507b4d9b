// Flow's own syntax, as hermes-eslint gives it.
import { expect } from 'chai';
import * as hermes from 'hermes-eslint';
import { fix, lint } from './support/lint.js';

const options = { languageOptions: { parser: hermes } };

describe('Flow', () => {
  for (const code of [
    'let rows = []; export function reset() { rows = load(); } export component List() { return <p>{rows?.length}</p>; }',
    'let rows = []; hook useReset() { rows = load(); } useReset(); rows?.length;',
    'let rows = null; component List() { rows = []; return null; } export const count = () => rows?.length;',
    'function f(k) { let a = {}; match (k) { 1 => { a = load(); } _ => {} } return a?.b; }',
    'function f(k) { let a = load(); match (k) { 1 => { a = {}; } _ => { a?.b; } } return a?.b; }',
    'function f(k) { let a = load(); const n = match (k) { 1 => (a = {}), _ => a?.b }; return [n, a?.b]; }',
    'function f(k) { let a = {}; while (more()) { match (k) { 1 => { a = load(); break; } _ => {} } a = {}; } return a?.b; }',
    'function f(k) { let a = {}; try { match (k) { _ => { a = load(); run(); } } a = {}; } catch { return a?.b; } }',
    'function g(k) { match (k) { 1 => { return load(); } _ => {} } return {}; } g(1)?.b;',
    'function g(k) { match (k) { 1 => { return {}; } _ => { return []; } } } g(1).b;',
    'function f(k) { let a; match (k) { 1 => { a = {}; } _ => { a = []; } } return a.b; }',
  ]) {
    it(`has nothing to say on ${code}`, () => expect(lint(code, options)).to.eql([]));
  }

  for (const [before, after] of [
    ['component A(a: ?T) { return a && a.b ? 1 : 2; }', 'component A(a: ?T) { return a?.b ? 1 : 2; }'],
    ['const f = (a) => (a == null ? undefined : (a.b: T));', 'const f = (a) => (a?.b: T);'],
    ['const f = (a, b) => ((a as T) || {}).b;', 'const f = (a, b) => (a as T)?.b;'],
    ['const f = (a) => (a == null ? 1 : a) as T;', 'const f = (a) => (a ?? 1) as T;'],
  ]) {
    it(`fixes ${before}`, () => expect(fix(before, options).output).to.equal(after));
  }

  it('still reports in a function beside a component', () => {
    const code = 'component A() { return null; } function f(s) { return s.match(/x/)[0]; }';
    expect(lint(code, options).map(({ ruleId }) => ruleId)).to.eql(['nil/require-safe-navigation']);
  });
});
