import { expect } from 'chai';
import { IMPORT, require, TEXT, transform } from './support/compile.mjs';

// In each case, « and » mark what the code frame must point at.
const MISUSES = [
  ['«nil()»', 'nil needs at least 1 argument. Write nil(a.b.c)'],
  ['nil(a, b, «c»)', 'nil takes at most 2 arguments'],
  ['nil(«...args»)', 'cannot be spread'],
  ['nil.«maybe»(a)', 'nil.maybe is not a form. Write nil(…) or one of nil.must, '],
  ['nil.«constructor»(a)', 'nil.constructor is not a form'],
  ['nil[«form»](a)', 'A computed member of nil is not a form'],
  ['list.map(«nil»)', 'nil exists only at build time'],
  ['const safe = «nil»', 'can only be called directly'],
  ['const must = «nil.must»', 'nil.must exists only at build time'],
  ['«nil.must».call(null, a)', 'nil.must exists only at build time'],
  ['export { «nil» }', 'can only be called directly'],
  ['export default «nil»', 'can only be called directly'],
  ['new «nil»(a)', 'can only be called directly'],
  ['«nil»`a`', 'can only be called directly'],
  ['nil.must(a, b, «c»)', 'nil.must takes at most 2 arguments'],
  ['nil.probe(a, «b»)', 'nil.probe takes at most 1 argument.'],
  ['«nil.strict()»', 'nil.strict needs at least 1 argument'],
  ['«nil.using(isBlank)»', 'nil.using needs at least 2 arguments'],
  ["nil.using(«''», a.b)", 'nil.using needs a function as its first argument'],
  ['nil.let(a, «1»)', 'nil.let needs a function as its last argument'],
  ['nil.make(«a»)', 'nil.make needs a chain that ends in a member'],
  ['nil.make(«a.b.push(1)»)', 'nil.make needs a chain that ends in a member'],
  ['nil.make(«a.b += 1»)', 'nil.make assigns with = only, not +='],
  ['nil.make(a.b = 1, «2»)', 'nil.make takes no initial value with an assignment'],
  ['«nil.forward(a.b)»', 'nil.forward needs at least 2 arguments'],
  ['nil.forward(«a.b ?? c», handler)', 'nil.forward needs a chain with at least one link'],
  ['nil.scope(«render»)', 'nil.scope needs an arrow function or a function expression'],
].map(([code, message]) => [`${IMPORT}\n${code};`, message]);

const IMPORTS = [
  ["\nimport { «must» } from 'nil.macro';", "nil.macro has no export 'must'"],
  ["\nconst { «must» } = require('nil.macro');", "nil.macro has no export 'must'"],
  ["let nil = require('nil.macro');\n«nil = other»;", 'can only be called directly'],
];

// babel-plugin-macros crashes on the first of these, and never calls the macro for the others.
const PLUGIN_ONLY = [
  ["\nimport «* as all» from 'nil.macro';", 'cannot be imported as a namespace'],
  ["\n«export { default } from 'nil.macro';»", 'cannot be exported'],
  ["\n«export * from 'nil.macro';»", 'cannot be exported'],
  ["\nconst nil = «require('nil.macro')».default;", 'must be bound to a name'],
  ["\nconst nil = await «import('nil.macro')»;", 'must be bound to a name'],
];

function errorOf(code, options) {
  try {
    transform(code, options);
  } catch (error) {
    return error;
  }
  return expect.fail('the build passed');
}

for (const plugin of ['babel-plugin-macros', 'nil.macro/babel', TEXT]) {
  describe(`misuse through ${plugin}`, () => {
    for (const [marked, words] of [...MISUSES, ...IMPORTS, ...(plugin === 'babel-plugin-macros' ? [] : PLUGIN_ONLY)]) {
      const line = marked.split('\n')[1];
      it(`stops the build on ${line}`, () => {
        const { message } = errorOf(marked.replace(/[«»]/g, ''), { plugin });
        const carets = ' '.repeat(line.indexOf('«')) + '^'.repeat(line.indexOf('»') - line.indexOf('«') - 1);
        expect(message).to.include(words);
        expect(message.endsWith(`> 2 | ${line.replace(/[«»]/g, '')}\n    | ${carets}`), message).to.equal(true);
      });
    }

    it('stops on a chain of more than 256 links, in any form', () => {
      const chain = `a${'.b'.repeat(257)}`;
      for (const code of [`nil(${chain})`, `nil(x + ${chain})`, `nil.make(${chain})`, `nil.scope(() => f(${chain}))`]) {
        expect(errorOf(IMPORT + code, { plugin }).message).to.include('more than 256 links');
      }
    });

    if (plugin === TEXT) return;
    it('stops on an unknown value of an option', () => {
      expect(errorOf(IMPORT, { plugin, output: 'fast' }).message).to.include(
        `must be 'ternary' or 'native', not "fast"`,
      );
    });
  });
}

describe('a file that was never compiled', () => {
  const FORMS = ['must', 'probe', 'strict', 'using', 'let', 'make', 'forward', 'scope'];

  it('throws from every form, and says how to set the macro up', async () => {
    // eslint-disable-next-line nil/valid-macro-usage -- The macro is loaded at run time on purpose.
    const [required, imported] = [require('nil.macro'), await import('nil.macro')];
    for (const nil of [required, required.nil, imported.default, imported.nil]) {
      for (const value of [undefined, null, {}]) expect(() => nil(value)).to.throw("add 'babel-plugin-macros'");
      for (const form of FORMS)
        expect(() => nil[form]({})).to.throw(`nil.${form}(…) ran, but nil.macro must be compiled`);
    }
  });
});
