// The edit of a file's text, which all ways in but Babel's share.
import { expect } from 'chai';
import { transformSync as compileTypes } from 'esbuild';
import fc from 'fast-check';
import { asProgram, check, compileProgram, expectAgreement } from './support/agreement.mjs';
import { withCasts, withoutCasts } from './support/casts.mjs';
import { editText, expand, forEachOutput, IMPORT, TEXT, toFunction } from './support/compile.mjs';
import { print, uses } from './support/expressions.mjs';
import { POSITIONS } from './support/positions.mjs';
import { createWorld } from './support/world.mjs';

const anyUse = fc.oneof(...['nil', 'must', 'probe', 'strict', 'using', 'let', 'forward', 'scope'].map(uses()));
const anyPosition = fc.constantFrom(...Object.values(POSITIONS));
const dice = fc.array(fc.nat(17), { minLength: 7, maxLength: 13 });

const TSCONFIG = { compilerOptions: { experimentalDecorators: true } };

/** A TypeScript file after the edit and esbuild. */
function build(source, { output, filename = 'input.ts' } = {}) {
  const loader = filename.split('.').at(-1);
  return compileTypes(editText(source, { output, filename }).code, { loader, tsconfigRaw: TSCONFIG }).code;
}

/** What a file leaves in `result`. It has `none`, which is null, and `o`. */
function resultOf(source, options) {
  const o = { n: 1, a: { b: 3, m: (...args) => args }, list: [1, 2] };
  return toFunction(`let result; ${build(source, options)}\nreturn result;`, ['none', 'o'])(null, o);
}

forEachOutput('the edit of a text', ({ output }) => {
  const value = (code, filename) => resultOf(`${IMPORT}\n${code}`, { output, filename });

  it('does what the Babel plugin does, for every form and position', () => {
    const property = fc.property(anyUse, anyPosition, (tree, place) => {
      const source = place(print(tree));
      expectAgreement(compileProgram(source, { output, plugin: TEXT }), compileProgram(source, { output }), source);
    });
    check(property, 200);
  });

  function expectSameWithCasts(body, rolls) {
    const source = withCasts(body, rolls);
    const typed = asProgram('return main();', build(`${IMPORT} function main() {${source}}`, { output }));
    const plain = compileProgram(body, { output });
    for (let seed = 0; seed < 8; seed++) {
      const [ours, theirs] = [typed, plain].map((program) => {
        const world = createWorld(seed + body.length);
        return withoutCasts(JSON.stringify(world.observe(() => program(world.variables))));
      });
      expect(ours, source).to.equal(theirs);
    }
  }

  it('gives the same with casts, non-null marks and parentheses around and inside every form', () => {
    const around = fc.constantFrom('return #;', 'return 2 * #;', 'return #.z;', 'return #();', 'return [#, -#];');
    const property = fc.property(anyUse, around, dice, (tree, body, rolls) =>
      expectSameWithCasts(
        body.replaceAll('#', () => print(tree)),
        rolls,
      ),
    );
    check(property, 200);
  });

  it('gives the same with them in nil.make and in the statements of nil.scope', () => {
    const bodies = [
      'const o = {}; nil.make(o.x[note(1).length].y, [0]).push(1); nil.make(o.z["k"] = 2); return o;',
      `return nil.scope(({ x, y: [first, , last = a.x] }, n = b.y, ...rest) => {
        let p, q = {};
        for (const { z } of [a.x, null]) note(z);
        for (q.r of [1]) [p, q.s, { t: q.t }] = [c.x.y, 2];
        try { throw null; } catch ({ code }) { note(code); }
        return [x, first, last, n, ...rest, p, q, ...none()];
        function none() {}
      })({ x: a });`,
    ];
    check(fc.property(fc.constantFrom(...bodies), dice, expectSameWithCasts), 40);
  });

  it('guards `this`, and keeps it as the receiver', () => {
    const code = `
      function f(this: any) { return [nil(this.n), nil((<any>this).a.b), nil(this!.m(1)), nil(this.n += 1), nil.probe(this.n).at]; }
      result = [f.call({ ...o, m(k: number) { return this.n + k; } }), f.call(null)];`;
    expect(value(code)).to.deep.equal([
      [1, 3, 2, 2, undefined],
      [undefined, undefined, undefined, undefined, 'this'],
    ]);
  });

  it('keeps the meaning of casts beside a use', () => {
    expect(value('const [a, b] = [1, 2]; result = [10 * <number>(a + b), nil(o.n)];')).to.deep.equal([30, 1]);
    expect(value('(o.n as number)++; result = nil(o.n);')).to.equal(2);
    expect(value('result = [2 * <number>nil(none.a.b, 5), 2 * <number>nil(o.a.b, 5)];')).to.deep.equal([10, 6]);
    expect(value('result = nil(o.a.m(10 * <number>(1 + 2), (o.n as number)++));')).to.deep.equal([30, 1]);
  });

  it('does not join a statement to one before it that has no semicolon', () => {
    const code = `
      result = []
      nil(result.push(1))
      function f() { 'use strict'
        nil(result.push(2))
        switch (0) { case 0: result.length
          nil(result.push(3)) }
        if (none) nil(result.push('skipped'))
      }
      f()
      class K { static /* { */ { result.length
        nil.must(result.push(4)) } }
      nil.scope(() => { const n = 5
        result.push(n)
        result.push(6) })()`;
    expect(value(code)).to.deep.equal([1, 2, 3, 4, 5, 6]);
  });

  it('does not turn two comparisons into a call with type arguments', () => {
    expect(
      value('const [a, b, c] = [1, 2, 4]; result = [a < b, c > nil(o.a.b), a < b > nil(none.x, 0)];'),
    ).to.deep.equal([true, true, true]);
  });

  it('keeps `in` out of the head of a loop, and words apart in minified code', () => {
    expect(value("for (let has = nil('b' in o.a); ; ) { result = has; break; }")).to.equal(true);
    const code = "nil.scope(()=>{for(const{b}of[o.a])for(let{c=1}=('b'in o)?o:none;;){result=[b,c];return}})()";
    expect(value(code)).to.deep.equal([3, 1]);
  });

  it('rewrites typed and decorated parameters in nil.scope', () => {
    const code = `
      const seen = (...where: unknown[]) => void (result = [where[2]]);
      const K = nil.scope(function <T,>(this: void, { a }: { a?: T }, b?: number, [c]: T[] = [],) {
        class Inner { m(@seen { d }: any, e?: 1) { return [a, b, c, d]; } }
        return Inner;
      })(none, 2, none);
      result.push(new K().m(none));`;
    expect(value(code)).to.deep.equal([0, [undefined, 2, undefined, undefined]]);
  });

  it('keeps every line at its number', () => {
    const property = fc.property(anyUse, anyPosition, dice, (tree, place, rolls) => {
      const spread = withCasts(`return ${print(tree)};`, rolls)
        .slice('return '.length, -1)
        .replaceAll(', ', ', // c\n');
      const source = `${IMPORT}\nfunction main() {${place(spread)}}\nlast();`;
      const lines = editText(source, { output, filename: 'input.ts' }).code.split('\n');
      expect(lines.indexOf('last();'), source).to.equal(source.split('\n').length - 1);
    });
    check(property, 60);

    const lines = ['nil(root', '  .first[key]', '  .second(', '    argument,', '  ).third,', '  fallback);'];
    const edited = expand(lines.join('\n'), { output, plugin: TEXT }).split('\n');
    for (const name of ['root', 'first', 'second', 'argument', 'third', 'fallback']) {
      const lineOf = (text) => text.findIndex((line) => line.includes(name));
      expect(lineOf(edited), name).to.equal(lineOf(lines));
    }
  });
});

describe('the edit of a text', () => {
  it('changes nothing but the import and the use', () => {
    const before = `#!/usr/bin/env node\r\n/** @jsx h */ "use client"\r\nimport  a,{b}from"a" ;\r\n`;
    const after = `;\t// note\r\nexport default <T,>( x : T )=><p  a = 'b' >&nbsp;{ 0x1_0 }</p>\r\n`;
    const { code } = editText(`${before}${IMPORT}\r\nlet  c=nil(a.b)${after}`, { output: 'native', filename: 'a.tsx' });
    expect(code).to.equal(`${before}\r\nlet  c=(a?.b)${after}`);
  });

  it('leaves a file alone that only mentions the macro', () => {
    const source = "const name = 'nil.macro', nil = (a) => a; nil(name.length);";
    expect(editText(source).code).to.equal(source);
  });

  const USE = "result = nil(none.a, 'fallback');";
  const IMPORTS = {
    'between two statements with no semicolons': `result = 1\n${IMPORT}\n[${USE.slice(0, -1)}]`,
    'after its use': `${USE} ${IMPORT}`,
    'beside other declarators': `const a = 'fall', nil = require('nil.macro'), b = 'back'; result = nil(none.a, a + b);`,
    'twice in one declaration': `const a = require('nil.macro'), { nil } = require('nil.macro'); a(o.n); ${USE}`,
    'in a function': `(() => { const { nil } = require('nil.macro'); ${USE} })();`,
    'as the body of an if': `if (none) var nil = require('nil.macro'); ${USE}`,
    'with a cast': `const nil = require('nil.macro') as typeof import('nil.macro'); ${USE}`,
    "in TypeScript's own way": `import nil = require('nil.macro'); ${USE}`,
  };
  for (const [title, source] of Object.entries(IMPORTS)) {
    it(`removes an import ${title}`, () => expect(resultOf(source)).to.equal('fallback'));
  }

  it('does not make a directive of a string after the import', () => {
    const { code } = editText(`const nil = require('nil.macro'); 'use strict'; with ({}) nil(1);`);
    expect(() => new Function(code)()).not.to.throw();
  });

  it('keeps the types that a file imports beside the macro', () => {
    const source = `import nil, { Probe, type Nil as N } from 'nil.macro'; export { Probe }; export type A = N; nil(a.b);`;
    expect(editText(source, { filename: 'a.ts' }).code).to.include("import type { Probe, Nil as N } from 'nil.macro';");
    expect(build(source)).not.to.include('nil.macro');
  });

  // Babel refuses each of these, in its parser or in its check of scopes.
  const ACCEPTED = {
    'an imported type and a function': "import { User } from './types'; function User(u: User) {}",
    'an imported type and a constant': "import { User } from './types'; const User = 1 as User;",
    'a type import and a class': "import type User from './types'; namespace User { export const a = 1; }",
    'an import and a local type': "import { user } from './values'; type user = 1; interface user {}",
    'a class and a function that are declared elsewhere': 'declare class A {} declare function A(): A;',
    'a variable and a namespace of types': 'namespace A { export type B = 1 } let A = 1;',
    'overloads of a default export': 'export default function f(): void; export default function f() {}',
    'errors that the author expects': 'class A { abstract m(): void; override n() {} constructor<T>() {} }',
    'both kinds of decorators': 'declare const d: any; export @d class A { m(@d a: 1) {} }',
    'a name that a module reserves':
      'declare const o: any; enum E { await, yield } o.let = class { static static = 1 };',
  };
  for (const [title, code] of Object.entries(ACCEPTED)) {
    it(`takes ${title}`, () => {
      const edited = editText(`${IMPORT}\n${code}\nnil(a.b);`, { output: 'native', filename: 'a.ts' }).code;
      expect(edited.split('\n').slice(1)).to.deep.equal([code, '(a?.b);']);
    });
  }

  it('takes a language that the build has chosen for another extension', () => {
    for (const [filename, code] of [
      ['a.js', 'let a: ?number = (b: any);'],
      ['a.js', 'let a = <number>b!;'],
      ['a.ts', 'let a: A = <p />;'],
      ['a.cjs', 'var yield = 010, let = 1; with (a) {}'],
    ]) {
      const edited = editText(`var nil = require('nil.macro');${code}nil(a.b)`, { output: 'native', filename }).code;
      expect(edited).to.equal(`${code}(a?.b)`);
    }
  });
});
