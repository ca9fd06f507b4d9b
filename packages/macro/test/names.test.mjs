// Which `nil` is the macro. The expansion resolves names itself, so each kind of declaration is tried here.
import { expect } from 'chai';
import { editText, IMPORT } from './support/compile.mjs';

const edit = (code, filename = 'a.tsx') => editText(`${IMPORT}\n${code}`, { output: 'native', filename }).code;

// `nil(up.x)` must be expanded, and every other `nil` must stay.
const CASES = [
  'function f(nil) { nil(own.x); } nil(up.x);',
  'function f({ a: [nil = 1] }, b = nil(own.x)) {} function g({ nil: a }) { nil(up.x); }',
  'function f(a = nil(up.x)) { nil(own.x); { var nil; } }',
  '{ nil(own.x); let nil; } { class nil {} nil(own.x); } { function nil() {} nil(own.x); } nil(up.x);',
  '(function nil() { nil(own.x); }); (class nil { a = nil(own.x); }); nil(up.x);',
  'try { nil(up.x); } catch ({ ...nil }) { nil(own.x); }',
  'for (const nil of []) nil(own.x); for (let nil; ; ) nil(own.x); nil(up.x);',
  'switch (nil(up.x)) { case 1: let nil; default: nil(own.x); }',
  'class A { [nil(up.x)](nil) { nil(own.x); } @d(nil(up.x)) m(nil) {} static { var nil; nil(own.x); } }',
  'class A { constructor(private nil: F) { nil(own.x); } nil = 1; #nil = this.#nil; nil() {} }',
  'namespace N { export const nil = f; nil(own.x); } namespace M { nil(up.x); }',
  'function f() { enum nil {} nil(own.x); } enum E { nil, b = nil }',
  'nil: for (;;) { a.nil({ nil: 1 }); break nil; } <nil nil="" a:nil="" />; <a.nil />; nil(up.x);',
  "export { a as nil }; export { nil as b } from 'b'; import { nil as c } from 'c'; export type { nil as d };",
  'type T = typeof nil | ((nil: 1) => nil is 1) | [nil: 1]; interface nil { nil(nil: 1): void } nil(up.x);',
  'declare function f(nil: 1): void; abstract class A<nil> { abstract m(nil: 1): void; [nil: string]: any }',
];

describe('a name', () => {
  for (const code of CASES) {
    it(`is resolved in ${code}`, () => {
      expect(edit(code).split('\n')[1]).to.equal(code.replaceAll('nil(up.x)', '(up?.x)'));
    });
  }

  for (const code of [
    '({ nil })',
    '[nil] = a',
    'nil++',
    'for (nil of a);',
    '<nil.must />',
    '({ [nil]: 1 })',
    'export = nil',
  ]) {
    it(`is the macro, and misused, in ${code}`, () => expect(() => edit(code)).to.throw('exists only at build time'));
  }

  it('that is only declared to TypeScript is still a global', () => {
    expect(edit('declare const process: P; nil(process.env.A.b);')).to.include('process.env.A?.b');
    expect(edit('const process = p; nil(process.env.A.b);')).to.include('process?.env?.A?.b');
  });

  it('for the macro cannot be exported where it is declared', () => {
    for (const code of ["export const nil = require('nil.macro');", "export import nil = require('nil.macro');"]) {
      expect(() => editText(code, { filename: 'a.ts' })).to.throw('cannot be exported');
    }
  });
});
