import { expect } from 'chai';
import * as hermes from 'hermes-eslint';
import { nameOfNil } from '../../src/nullness/state/kinds.ts';
import { declarationOf } from '../../src/nullness/syntax/declarations.ts';
import { FileSyntax } from '../../src/nullness/syntax/file-syntax.ts';
import { ruleTester } from '../support/lint.js';

const { lint } = ruleTester('ask', {
  create: (context) => ({
    'CallExpression[callee.name="ask"]'({ arguments: [node] }) {
      const nil = declarationOf(new FileSyntax(context.sourceCode), node)?.nil;
      context.report({ node, message: nil ? nameOfNil(nil) : nil === 0 ? 'never' : 'unknown' });
    },
  }),
});

function answers(title, options, cases) {
  describe(title, () => {
    for (const [code, ...expected] of cases) {
      it(code, () => expect(lint(code, options).map(({ message }) => message)).to.deep.equal(expected));
    }
  });
}

describe('declarationOf', () => {
  answers('TypeScript', { language: 'untyped' }, [
    [
      'function f(a?: A, b: B | null, c: C, d: any) { ask(a); ask(b); ask(c); ask(d); }',
      'undefined',
      'null',
      'never',
      'unknown',
    ],
    [
      'function f<T>(a: T, b: Maybe<B>, c: C | undefined = make()) { ask(a); ask(b); ask(c); }',
      'unknown',
      'unknown',
      'never',
    ],
    [
      'interface B { a?: A } interface P extends B { b: { c: C | null } } (p: P) => { ask(p.a); ask(p.b); ask(p.b.c); ask(p.z); };',
      'undefined',
      'never',
      'null',
      'unknown',
    ],
    [
      'type P = Q & { a?: A; b?: B }; const C: React.FC<P> = ({ a, b = 1 }) => { ask(a); ask(b); };',
      'undefined',
      'never',
    ],
    ['type N = A | null; (p: { a: N }) => { const { a } = p; ask(a); };', 'null'],
    ['type A = B; type B = A; (a: A) => ask(a);', 'unknown'],
    ['const a = b, b = a; ask(a);', 'unknown'],
    ['(p: { a?: A } | { a: A }) => ask(p.a);', 'unknown'],
    [
      'class C { a?: A; b!: B; constructor(private c: D | null) {} m() { ask(this.a); ask(this.b); ask(this.c); } }',
      'undefined',
      'unknown',
      'null',
    ],
    ['async function f(): Promise<A | null> {} ask(f()); ask(await f());', 'never', 'null'],
    ['function f(a: 1): A; function f(a: number): A | null {} ask(f(1));', 'unknown'],
  ]);

  answers('Flow', { languageOptions: { parser: hermes } }, [
    [
      'type P = {| a?: A, b: ?B, c: C |}; function f({ a, b, c }: P) { ask(a); ask(b); ask(c); }',
      'undefined',
      'null or undefined',
      'never',
    ],
  ]);

  answers('JSDoc', {}, [
    [
      '/** @param {A} [a] @param {?B} b @param {C=} c @param {D} d @param {*} e */ function f(a, b, c, d, e) { ask(a); ask(b); ask(c); ask(d); ask(e); }',
      'undefined',
      'null',
      'undefined',
      'never',
      'unknown',
    ],
    [
      '/** @param {Array<A|null>} a @param {(x?: X) => Y|null} b @param {(A|null)} c */ export const f = (a, b, c) => { ask(a); ask(b); ask(c); };',
      'never',
      'never',
      'null',
    ],
    [
      '/** @param {object} o @param {A} [o.a] @param {B} [o.b] */ function f({ a, b = 1 }) { ask(a); ask(b); }',
      'undefined',
      'never',
    ],
    ['/** @param {A} a */ function f(a = null) { ask(a); }', 'null'],
    ['/** @returns {Promise<A|undefined>} */ async function f() {} ask(await f());', 'undefined'],
    ['class C { constructor() { /** @type {?A} */ this.a = make(); } m() { ask(this.a); } }', 'null'],
    ['/* @param {A} [a] */ function f(a) { ask(a); }', 'unknown'],
  ]);
});
