import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import * as acorn from 'acorn';
import { expect } from 'chai';
import * as marked from 'marked';
import { forEachOutput, IMPORT, require, TEXT, toFunction, transform } from './support/compile.mjs';
import { wrapChains } from './support/wrap-chains.mjs';

const read = (path) => readFileSync(path, 'utf8');
const moduleOf = (name) => read(fileURLToPath(import.meta.resolve(name)));
const load = (code) => import(`data:text/javascript,${encodeURIComponent(code)}`);

const PROGRAMS = [moduleOf('acorn'), moduleOf('marked'), moduleOf('chai'), read(require.resolve('lodash'))];
const FAULTY = [
  'let a; let a;',
  'x = /(?<n>a)(?<n>b)/',
  'class A { m() { this.#x } }',
  '`${',
  'export { b }',
  'a ?? b || c',
];

const DOCUMENTS = ['acorn', 'marked', 'chai', 'eslint', 'mocha', 'terser', 'fast-check'].flatMap((name) => {
  const folder = new URL(`../../../node_modules/${name}/`, import.meta.url);
  return readdirSync(folder)
    .filter((file) => file.endsWith('.md'))
    .map((file) => read(new URL(file, folder)));
});

function expectSameTrees(parser) {
  const outcome = ({ parse }, code) => {
    try {
      const tree = parse(code, { ecmaVersion: 'latest', sourceType: 'module', locations: true });
      return JSON.stringify(tree, (_, value) =>
        typeof value === 'bigint' || value === undefined ? String(value) : value,
      );
    } catch (error) {
      return String(error);
    }
  };
  for (const code of PROGRAMS) {
    const expected = outcome(acorn, code);
    expect(expected).to.match(/^\{"type":"Program"/);
    expect(outcome(parser, code) === expected, 'the trees are the same').to.equal(true);
  }
  for (const code of FAULTY)
    expect(outcome(parser, code))
      .to.equal(outcome(acorn, code))
      .and.match(/^SyntaxError/);
}

forEachOutput('published packages', ({ output }) => {
  async function guarded(name, atLeast, plugin) {
    const { code, chains } = wrapChains(moduleOf(name));
    expect(chains).to.be.above(atLeast);
    return load(transform(code, { output, plugin }).code);
  }

  it('acorn with every chain in nil() parses to the same trees and errors', async () => {
    expectSameTrees(await guarded('acorn', 3000));
  });

  it('so does acorn when its text is edited', async () => {
    expectSameTrees(await guarded('acorn', 3000, TEXT));
  });

  it('marked with every chain in nil() renders the same HTML', async () => {
    const ours = await guarded('marked', 1000);
    expect(DOCUMENTS).to.have.length.above(6);
    for (const document of DOCUMENTS) {
      for (const options of [{}, { breaks: true }, { pedantic: true, gfm: false }]) {
        expect(ours.parse(document, options)).to.equal(marked.parse(document, options));
      }
    }
  });

  it('acorn with its whole body in nil.scope parses to the same trees and errors', () => {
    const { code } = transform(`${IMPORT} nil.scope(() => {${read(require.resolve('acorn'))}})();`, { output });
    const exports = {};
    toFunction(code, ['exports', 'module'])(exports, { exports });
    expectSameTrees(exports);
  });
});
