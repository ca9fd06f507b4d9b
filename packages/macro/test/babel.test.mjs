// The macro as one part of a Babel build: beside presets, other plugins and other macros.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseSync, transformFromAstSync, transformSync } from '@babel/core';
import { expect } from 'chai';
import fc from 'fast-check';
import { check, compileProgram, expectAgreement } from './support/agreement.mjs';
import { expand, forEachOutput, IMPORT, require, TEXT, toFunction, transform } from './support/compile.mjs';
import { print, uses } from './support/expressions.mjs';
import { POSITIONS } from './support/positions.mjs';

const ES5 = ['@babel/preset-env', { targets: 'ie 11', modules: false }];
const TYPESCRIPT = { filename: 'input.tsx', presets: ['@babel/preset-typescript'] };
const ALL = {
  filename: 'input.tsx',
  presets: [ES5, ['@babel/preset-react', { runtime: 'classic', pragma: 'h' }], '@babel/preset-typescript'],
};

forEachOutput('in one pass with presets', ({ output, run, expand }) => {
  it('gives what the macro gives alone, for every form and position', () => {
    // preset-env changes what a spy sees of these: it calls through `.call`, and joins templates with `concat`.
    const exclude = [
      'transform-optional-chaining',
      'transform-template-literals',
      'transform-spread',
      'transform-typeof-symbol',
    ];
    const options = { ...TYPESCRIPT, output, presets: [[ES5[0], { ...ES5[1], exclude }], ...TYPESCRIPT.presets] };
    const anyUse = fc.oneof(...['nil', 'must', 'probe', 'strict', 'using', 'let', 'forward', 'scope'].map(uses()));
    const property = fc.property(anyUse, fc.constantFrom(...Object.values(POSITIONS)), (tree, place) => {
      const source = place(print(tree));
      expectAgreement(compileProgram(source, options), compileProgram(source, { output }), source);
    });
    check(property, 80);
  });

  it('runs every form in TSX compiled to ES5', async () => {
    const body = `
      interface User { name?: string; tags?: string[]; greet?<T>(to: T): string }
      const user: User | null = input, index = {}, closures = [];
      for (let i = 0; i < 2; i++) closures.push(() => nil(user.tags[i].length, -i));
      function* steps() { return nil(user.greet(yield nil(user.name)).concat(yield 2)); }
      class Card { title = nil((user as User)!.name!.toUpperCase()); #own = null; own = () => nil(this.#own.x, 'none'); }
      const page = nil.scope(({ list: [first, ...others], size }: any, label: string = size.unit, ...more: number[]) =>
        <ul title={label}>{first.name}{[...others, ...more]}{user.address.city}</ul>);
      const run = steps();
      nil.make(index[nil.must(user.name)].hits, [] as number[]).push(1);
      return (async () => [
        closures.map((each) => each()),
        [run.next().value, run.next('Bo').value, run.next('!').value],
        [new Card().title, new Card().own()],
        page({ list: null }, undefined, 3),
        index,
        nil((await user.greet<number>(1)).length),
        [nil.probe(user.tags[1].length).at, nil.strict(user.name), nil.using((s: unknown) => s === 'Al', user.name, 'd')],
        [nil.let(user.name, (name) => name.length), nil.forward(user.a.b(...[1]), (rest) => rest)],
      ])();`;
    const input = {
      name: 'Al',
      tags: ['abc'],
      greet(to) {
        return `${this.name} greets ${to}`;
      },
    };
    const h = (...parts) => parts;
    expect(await run(body, { input, h }, ALL)).to.deep.equal([
      [3, -1],
      ['Al', 2, 'Al greets Bo!'],
      ['AL', 'none'],
      ['ul', { title: undefined }, undefined, [3], undefined],
      { Al: { hits: [1] } },
      11,
      ['user.tags[1]', 'Al', 'd'],
      [2, [{ path: ['a', 'b'], args: [1] }]],
    ]);
  });

  it('sees through TypeScript, Flow and parentheses', () => {
    const uses = (chain) => `nil(${chain}); nil.must(${chain});`;
    const plain = expand(uses('a.b.m(1).c'), TYPESCRIPT);
    for (const chain of [
      'a!.b!.m!(1)!.c!',
      '((a as A).b satisfies B).m<T>(1).c',
      '(a?.b.m as F)(1).c as C',
      '(a.b.m<T>)(1).c',
    ]) {
      expect(expand(uses(chain), TYPESCRIPT), chain).to.equal(plain);
    }
    expect(expand(uses('(<A>a.b).m(1).c'), { ...TYPESCRIPT, filename: 'input.ts' })).to.equal(plain);
    const bare = expand(uses('a.b.m(1).c'));
    expect(expand(uses('((a: A).b.m: F)(1).c'), { parserOpts: { plugins: ['flow'] } })).to.equal(bare);
    expect(expand(uses('(((a).b.m)(1).c)'), { parserOpts: { createParenthesizedExpressions: true } })).to.equal(bare);
  });

  it('ends the chain at a cast that stays in the output', () => {
    const typed = expand('result = nil(a.b)!.c;', { parserOpts: { plugins: ['typescript'] } });
    const { code } = transformSync(typed, { ...TYPESCRIPT, configFile: false });
    expect(() => toFunction(`let result; ${code}`, ['a'])(null)).to.throw(TypeError);
  });

  it('leaves types, enums and parameter properties in a scope to TypeScript', () => {
    const body = `
      type Form = typeof nil.must;
      return nil.scope(function (this: void, { a }: { a?: -1 }, ...more: \`x\${string}\`[]) {
        enum Flag { A = 1, B = A << 1 }
        class K { constructor({ b }: any, public c = 3) {} }
        return [a, more, Flag.B, new K(null).c];
      })(null, 'x');`;
    expect(run(body, {}, TYPESCRIPT)).to.deep.equal([undefined, ['x'], 2, 3]);
  });

  it('keeps the imports that its chains use, and drops type imports of the macro', () => {
    const code =
      "import type { Probe } from 'nil.macro'; import nil, { type Nil } from 'nil.macro'; import { a } from 'a'; export const p: Probe<Nil> = nil(a.b);";
    for (const plugin of ['babel-plugin-macros', 'nil.macro/babel']) {
      expect(transform(code, { ...TYPESCRIPT, output, plugin }).code)
        .to.include("import { a } from 'a'")
        .and.not.include('nil.macro');
    }
  });

  it('takes an import of any type that the package exports, without `type`', () => {
    const declarations = readFileSync(new URL('../dist/module.d.mts', import.meta.url), 'utf8');
    const [, names] = declarations.match(/export type \{(.*)\}/) ?? [];
    const code = `import nil, {${names}} from 'nil.macro'; const p: Probe<1> = nil.probe(1);`;
    expect(transform(code, { ...TYPESCRIPT, output }).code).not.to.include('nil.macro');
  });

  /** What a later plugin sees of each reference, and of each binding in its scope. */
  function scopesSeenIn(compile) {
    const seen = [];
    const isInTree = (path) => !path.find(({ container, key, node }) => container[key] !== node);
    const describe = ({ kind, references, referenced, constant, referencePaths, constantViolations, path }) => [
      [kind, references, referenced, constant, referencePaths.length, constantViolations.length],
      [path, ...referencePaths, ...constantViolations].every(isInTree),
    ];
    const witness = () => ({
      visitor: {
        Scopable: ({ scope }) =>
          void seen.push(
            Object.keys(scope.bindings)
              .sort()
              .map((name) => [name, describe(scope.bindings[name])]),
          ),
        ReferencedIdentifier(path) {
          const { node, scope } = path;
          seen.push([
            node.name,
            scope.getBinding(node.name)?.referencePaths.includes(path) ?? scope.hasGlobal(node.name),
          ]);
        },
      },
    });
    return { code: compile({ plugins: [witness] }), seen };
  }

  function expectFreshScopes(source, plugin) {
    const inPass = scopesSeenIn((options) => expand(source, { plugin, ...options }));
    const fresh = scopesSeenIn((options) => transformSync(inPass.code, { configFile: false, ...options }));
    expect(inPass.seen, source).to.deep.equal(fresh.seen).and.have.length.above(5);
  }

  for (const plugin of ['babel-plugin-macros', 'nil.macro/babel']) {
    it(`shows later plugins the scopes that a fresh parse would give, through ${plugin}`, () => {
      expectFreshScopes(
        `import z from 'z'; let n = nil(z.m(n++, (n = 1), delete z.a, class K { [nil(z.k)]() { return K; } }, { m() { n; } }));
        export const f = (a, b = nil(a.x.y)) => (d) => nil(a.m((c) => nil(c[b].d)), nil.scope(({ e: [g] }) => g.h + d));
        export function A({ user }) { let late; useA(); { const q = nil(user.a.b(() => (late = q))); } return nil.must(late.x); }
        nil.scope(function () { for (const { a } of n) try { [z.b, n] = a; } catch ({ e }) { nil.make(e[a].c); } });`,
        plugin,
      );
      const anyUse = fc.oneof(...['nil', 'must', 'probe', 'strict', 'using', 'let', 'forward', 'scope'].map(uses()));
      const property = fc.property(anyUse, fc.constantFrom(...Object.values(POSITIONS)), (tree, place) =>
        expectFreshScopes(`let a, note; function main(b) { const c = [a, b, note]; ${place(print(tree))} }`, plugin),
      );
      check(property, 40);
    });
  }

  it('finds uses that an earlier plugin has copied', () => {
    const copier = ({ types }) => ({
      visitor: { Program: ({ node }) => void (node.body[1] = types.cloneNode(node.body[1])) },
    });
    const { code } = transformSync(`${IMPORT} const found = nil(a.b.c, 1);`, {
      filename: import.meta.filename,
      configFile: false,
      plugins: [copier, ['babel-plugin-macros', { nil: { output } }]],
    });
    expect(toFunction(`${code} return found;`, ['a'])({})).to.equal(1);
  });

  it('finds an import that an earlier plugin has added', () => {
    const importer = ({ template }) => ({
      visitor: { Program: (program) => void program.unshiftContainer('body', template.statement.ast(IMPORT)) },
    });
    const { code } = transformSync('const found = nil(a.b.c, 1);', {
      configFile: false,
      plugins: [importer, ['nil.macro/babel', { output }]],
    });
    expect(toFunction(`${code} return found;`, ['a'])({})).to.equal(1);
  });

  it('names links when Babel is given a tree without its code', () => {
    const tree = parseSync(`${IMPORT} const { at } = nil.probe(a[ 0 ].b);`, { configFile: false });
    const { code } = transformFromAstSync(tree, undefined, {
      configFile: false,
      plugins: [['nil.macro/babel', { output }]],
    });
    expect(toFunction(`${code} return at;`, ['a'])([])).to.equal('a[0]');
  });
});

describe('in a project', () => {
  let folder;
  const write = (name, text) => writeFileSync(join(folder, name), text);
  const build = (code, options) =>
    transform(code, { filename: pathToFileURL(join(folder, 'input.js')), ...options }).code;

  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'nil-project-'));
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(dirname(require.resolve('nil.macro/package.json')), join(folder, 'node_modules/nil.macro'), 'junction');
  });
  afterEach(() => rmSync(folder, { recursive: true }));

  it("reads options from babel-plugin-macros' own config", () => {
    write('package.json', JSON.stringify({ babelMacros: { nil: { output: 'native' } } }));
    expect(build(`${IMPORT} nil(a.b);`)).to.equal('a?.b;');
  });

  it('stops on an unknown option', () => {
    write('.babel-plugin-macrosrc.json', JSON.stringify({ nil: { ouptut: 'native' } }));
    expect(() => build(`${IMPORT} nil(a.b);`)).to.throw("Unknown option 'ouptut'");
  });

  it('works inside and around another macro, whichever is imported first', () => {
    write(
      'box.macro.js',
      `module.exports = require(${JSON.stringify(require.resolve('babel-plugin-macros'))}).createMacro(({ references, babel: { types } }) => {
        for (const { parentPath } of references.default) parentPath.replaceWith(types.arrayExpression([types.cloneNode(parentPath.node.arguments[0])]));
      });`,
    );
    const box = "import box from './box.macro';";
    for (const imports of [IMPORT + box, box + IMPORT]) {
      const code = build(
        `${imports} const found = [nil(box(a)[0].b.c, 1), box(nil(a.b.c, 2)), nil.scope(() => box(a.b.c))()];`,
      );
      expect(toFunction(`${code} return found;`, ['a'])({})).to.deep.equal([1, [2], [undefined]]);
    }
  });

  it('works in a hoisted function that an import cycle calls before its module has run', async () => {
    const uses = 'nil(a.m()), nil.must(a.n), nil.make(a[a.n], 2), nil.strict(a.n), nil.forward(a.m(), String)';
    write(
      'first.mjs',
      build(`${IMPORT} export { early } from './second.mjs'; export function read(a) { return [${uses}]; }`),
    );
    write(
      'second.mjs',
      "import { read } from './first.mjs'; export const early = read({ n: 1, m() { return this.n; } });",
    );
    expect((await import(pathToFileURL(join(folder, 'first.mjs')))).early).to.deep.equal([1, 1, 2, 1, 1]);
  });

  it('works in such a function when a later tool adds the import, as one does for import.meta.glob', async () => {
    const source = `${IMPORT} const pages = import.meta.glob('./*.mjs', { eager: true });
      export function read(a) { return call(a); }
      function call(a) { return nil(a.m()); }
      export const late = nil('a'.concat('b'));`;
    for (const plugin of ['babel-plugin-macros', TEXT]) {
      const code = build(source, { plugin, filename: 'input.js' }).replace(/import\.meta\.glob\([^)]*\)/, 'page');
      write(`${plugin}.mjs`, `import * as page from './${plugin}-page.mjs';\n${code}\nexport { pages };`);
      write(`${plugin}-page.mjs`, `import { read } from './${plugin}.mjs'; export const early = read({ m: () => 1 });`);
      const { pages, late } = await import(pathToFileURL(join(folder, `${plugin}.mjs`)));
      expect([pages.early, late]).to.deep.equal([1, 'ab']);
    }
  });
});

describe('the noDocumentAll assumption', () => {
  it('switches the test to == null', () => {
    expect(expand('nil(a.b);', { assumptions: { noDocumentAll: true } })).to.include(
      '(_nil = a) == null ? void 0 : _nil.b',
    );
    expect(expand('nil(a.b);')).to.include('(_nil = a) === null || _nil === void 0 ? void 0 : _nil.b');
  });
});
