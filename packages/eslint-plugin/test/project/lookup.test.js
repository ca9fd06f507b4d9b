import { expect } from 'chai';
import { mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { lookUp } from '../../src/nullness/project/lookup.ts';
import { Project } from '../../src/nullness/project/project.ts';
import { folderWith } from './folder.js';

const enclosingFunction = (node) => (node.params ? node : enclosingFunction(node.parent));

/** Whether `specifier` and then `names` lead from the folder `from` to the function that has a parameter `here`. */
function leadsHere(folder, specifier, names, from = '.') {
  const reference = { root: specifier, path: names ? names.split('.') : [] };
  const found = lookUp(new Project(), reference, path.join(folder, from));
  if (!found) return false;
  const { tree } = found.module;
  const func = enclosingFunction(tree.getNodeByRangeIndex(found.entity.callable.start));
  return tree.getScope(func).set.has('here');
}

describe('what a module exports', () => {
  const FOUND = [
    ['f', 'export function f(here) {}'],
    ['f', 'export const g = () => {}, f = (here) => {};'],
    ['f', 'export { g as f }; function g(here) {}'],
    ['default', 'export default function (here) {}'],
    ['default', 'const f = (here) => <a />; export default React.memo(forwardRef(f));'],
    ['default', 'export default class { constructor(here) {} }'],
    ['default.f', 'export default Object.freeze({ f(here) {} });'],
    ['default.f', 'class A { f(here) {} } export default new A();'],
    ['A.f', 'export class A { static f(here) {} f() {} }'],
    ['A.prototype.f', 'class B { f = (here) => {}; } export class A extends B {}'],
    ['A.prototype.f', 'class B { f() {} } export class A extends B { f(here) {} }'],
    ['A.prototype.f', 'export const A = Base.extend({ f: function (here) {} });'],
    ['', 'module.exports = function (here) {};'],
    ['default', 'module.exports = function (here) {};'],
    ['f', 'module.exports.f = (here) => {};'],
    ['f', 'exports.f = (here) => {}; with (a) {} return;'],
    ['f', 'const M = module.exports; M.f = function (here) {};'],
    ['f', 'const M = (module.exports = {}); M.f = function (here) {};'],
    ['f', 'const M = {}; M.f = function (here) {}; module.exports = M;'],
    ['f', 'exports = module.exports = main; exports.f = (here) => {}; function main() {}'],
    ['f', 'module.exports = { ...others, f }; function f(here) {}'],
    ['f', 'Object.assign(module.exports, { f(here) {} });'],
    ['f', '(function (M) { M.f = function (here) {}; })(exports);'],
    ['f', 'module.exports = (function () { function f(here) {} return { f: f }; })();'],
    ['prototype.f', 'function A() {} A.prototype.f = function (here) {}; module.exports = A;'],
    ['prototype.f', 'function A() {} A.prototype = { f(here) {} }; module.exports = A;'],
    ['f', 'export function f(here: ?string): void {}'],
    ['f', 'export function f(a: 1): 1; export function f<T>(here: T) { return <T>here!; }', 'a.ts'],
    ['A.prototype.f', '@sealed export class A { f(a: 1): 1; f(here) {} constructor(private a: 1) {} }', 'a.ts'],
    ['f', 'export const f = ((here) => <a />) satisfies F;', 'a.tsx'],
    [
      'f',
      '<!-- <script>?</script> -->\n<script lang="ts" generic="T extends A<B>">export const f = (here: 1) => {}</script>',
      'a.vue',
    ],
    ['f', '<script module>export function f(here) {}</script>\n<script>let a;</script>{a}', 'a.svelte'],
  ];
  for (const [names, code, file = 'a.js'] of FOUND) {
    it(`finds ${names || 'the whole'} in ${code}`, () => {
      expect(leadsHere(folderWith({ [file]: code }), './a', names)).to.equal(true);
    });
  }

  const UNKNOWN = [
    ['f', 'export let f = (here) => {}; f = other;'],
    ['f', 'exports.f = (here) => {}; exports.f = wrap(exports.f);'],
    ['default', 'export default connect(state)((here) => {});'],
    ['A.prototype.f', 'class B { f(here) {} } export class A extends B { f = other(); }'],
    ['f', 'const a = b, b = a; export const f = a;'],
    ['f', 'const a = a.b; export const f = a;'],
    ['f', 'export function f(here) {'],
  ];
  for (const [names, code] of UNKNOWN) {
    it(`does not know ${names} in ${code}`, () => {
      expect(leadsHere(folderWith({ 'a.js': code }), './a', names)).to.equal(false);
    });
  }
});

describe('where an import leads', () => {
  const F = 'export function f(here) {}';
  const paths = { compilerOptions: { paths: { '@lib/*': ['./lib/*'] } } };
  const FOUND = {
    'an index': ['./lib', { 'lib/index.js': F }],
    'TypeScript under the name of its output': ['./a.js', { 'a.ts': F }],
    'a named re-export': ['./a', { 'a.js': "export { g as f } from './b';", 'b.js': 'export const g = (here) => 1;' }],
    'nested barrels': [
      './a',
      {
        'a.js': "export * from './b'; export * from './c';",
        'b.js': "export * from './d';",
        'c.js': "export * from './a.css';",
        'd.js': F,
      },
    ],
    'barrels in a cycle': [
      './a',
      { 'a.js': "export * from './c'; export * from './b';", 'b.js': "export * from './a';", 'c.js': F },
    ],
    'a required re-export': ['./a', { 'a.js': "module.exports = { ...require('./b') };", 'b.js': F }],
    'paths of tsconfig.json': [
      '@lib/a',
      { 'tsconfig.json': { extends: './base.json' }, 'base.json': paths, 'lib/a.js': F },
    ],
    'paths of a referenced project': [
      '@lib/a',
      { 'tsconfig.json': { files: [], references: [{ path: './app.json' }] }, 'app.json': paths, 'lib/a.ts': F },
    ],
    'baseUrl of jsconfig.json': [
      'a',
      { 'jsconfig.json': '{ // why\n"compilerOptions": { "baseUrl": "src", } }', 'src/a.js': F },
    ],
    'paths beside a base that is not installed': [
      '@lib/a',
      { 'tsconfig.json': { extends: '@absent/base', ...paths }, 'lib/a.js': F },
    ],
    'a relative path beside a broken tsconfig.json': ['./a', { 'tsconfig.json': '{', 'a.js': F }],
    'imports of package.json': ['#a', { 'package.json': { imports: { '#a': './lib/a.js' } }, 'lib/a.js': F }],
    'the usual alias for src': ['@/a', { 'src/a.js': F }],
    'an npm workspace': [
      'b',
      {
        'package.json': { workspaces: ['packages/*'] },
        'packages/b/package.json': { name: 'b', exports: './b.js' },
        'packages/b/b.js': F,
      },
    ],
    'a pnpm workspace that is not built': [
      '@s/b',
      {
        'pnpm-workspace.yaml': "packages:\n  # all\n  - 'libs/**'\nother: 1\n",
        'libs/x/b/package.json': { name: '@s/b', main: 'dist/index.js' },
        'libs/x/b/src/index.ts': F,
      },
    ],
  };
  for (const [name, [specifier, files]] of Object.entries(FOUND)) {
    it(`follows ${name}`, () => expect(leadsHere(folderWith(files), specifier, 'f')).to.equal(true));
  }

  it('follows a link in node_modules to a package of the project', () => {
    const folder = folderWith({ 'b/index.js': F });
    mkdirSync(path.join(folder, 'node_modules'));
    symlinkSync('../b', path.join(folder, 'node_modules/b'));
    expect(leadsHere(folder, 'b', 'f')).to.equal(true);
  });

  it('enters an installed package only from within', () => {
    const folder = folderWith({ 'node_modules/b/index.js': F });
    expect(leadsHere(folder, 'b', 'f')).to.equal(false);
    expect(leadsHere(folder, './node_modules/b', 'f')).to.equal(false);
    expect(leadsHere(folder, './index', 'f', 'node_modules/b')).to.equal(true);
  });
});
