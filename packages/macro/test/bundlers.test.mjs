// What all bundler plugins share, through esbuild. test/integration runs each bundler.
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { runInNewContext } from 'node:vm';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { expect } from 'chai';
import { build, transformSync } from 'esbuild';
import nil from 'nil.macro/esbuild';
import rollupPlugin from 'nil.macro/rollup';
import { IMPORT, require } from './support/compile.mjs';

describe('the bundler plugins', () => {
  let folder;
  before(() => (folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'nil-bundlers-')))));
  after(() => rmSync(folder, { recursive: true }));

  /** Builds one file, and gives its code and map. */
  async function bundle(name, source, options) {
    writeFileSync(path.join(folder, name), source);
    const { outputFiles } = await build({
      absWorkingDir: folder,
      entryPoints: [name],
      outfile: 'out.js',
      target: 'es2022',
      sourcemap: 'external',
      write: false,
      logLevel: 'silent',
      plugins: [nil()],
      ...options,
    });
    return { code: outputFiles[1].text, map: new TraceMap(outputFiles[0].text) };
  }

  async function resultOf(name, source, options) {
    const context = { missing: null, result: undefined };
    runInNewContext((await bundle(name, source, options)).code, context);
    return context.result;
  }

  /** The text of a file after the plugin. */
  const expansionOf = (name, source) => rollupPlugin().transform.handler(source, name)?.code ?? source;

  const faultOf = (name, source, options) =>
    bundle(name, source, options).then(
      () => expect.fail('The build passed.'),
      ({ errors: [first] }) => first,
    );

  const USE = "result = nil(missing.a, 'fallback');";
  const FILES = {
    'a byte-order mark and CRLF': ['a.js', `\uFEFF${IMPORT}\r\n${USE}\r\n`],
    'a hashbang': ['a.mjs', `#!/usr/bin/env node\n${IMPORT}${USE}`],
    'double quotes': ['a.js', `import nil from "nil.macro"; ${USE}`],
    'sloppy CommonJS with a return': [
      'a.cjs',
      `const nil = require('nil.macro'); with ({}) ${USE} return;`,
      { bundle: true },
    ],
    'JSX in a .js file whose loader the build sets': [
      'a.js',
      `${IMPORT}${USE} () => <a />;`,
      { loader: { '.js': 'jsx' } },
    ],
    'comparisons that look like type arguments': [
      'a.js',
      `${IMPORT} const [a, b] = [1, 2]; result = nil(missing.a, a < b > (0) && 'fallback');`,
    ],
    'JavaScript that Flow would read as types': [
      'a.js',
      `${IMPORT} let type, x; missing ? (x) : y => y; type\nx = 1; ${USE}`,
    ],
    'standard decorators': [
      'a.ts',
      `${IMPORT} const d = () => {}; export @d class A { @d accessor b = 1; @d ['c']() {} } ${USE}`,
      { format: 'iife' },
    ],
    'namespaces, overloads and declared fields': [
      'a.ts',
      `${IMPORT} namespace N { export const a = 1; } function f(): void; function f() {} abstract class A { declare b: 1; abstract c(): void } ${USE}`,
    ],
  };
  for (const [title, file] of Object.entries(FILES)) {
    it(`take ${title}`, async () => expect(await resultOf(...file)).to.equal('fallback'));
  }

  it('take a file that is imported with a query', async () => {
    writeFileSync(path.join(folder, 'b.ts'), `${IMPORT} <string>(${USE.replace(';', '')});`);
    expect(await resultOf('a.js', "import './b.ts?version=1.js';", { bundle: true })).to.equal('fallback');
  });

  it('leave Flow types for a later step', () => {
    const text = expansionOf('a.js', `// @flow\n${IMPORT} const b: ?number = nil((a: any).b);`);
    expect(text).to.include('const b: ?number = ').and.not.include('nil(');
  });

  it('keep the comments that bundlers read', () => {
    const source = `'use client';\n${IMPORT}\nnil(import(/* webpackChunkName: "a" */ './a.js').b, /* @__PURE__ */ c());`;
    const text = expansionOf('a.js', source);
    expect(text)
      .to.match(/^'use client';/)
      .and.match(/import\(\s*\/\* webpackChunkName: "a" \*\/\s*'.\/a.js'\)/);
    expect(text).to.match(/\/\* @__PURE__ \*\/\s*c\(\)/);
  });

  it('keep a module strict when the macro was its only import', async () => {
    const source = `${IMPORT} try { nil(Object.freeze({}).a = 1); } catch (error) { result = error.name; }`;
    expect(await resultOf('a.js', source)).to.equal('TypeError');
  });

  it('do not parse a file that does not name the macro', () => {
    expect(expansionOf('a.js', 'not JavaScript: nil(a.b)')).to.equal('not JavaScript: nil(a.b)');
  });

  it('do not parse a file that is no script', () => {
    expect(expansionOf('a.md', `# ${IMPORT}`)).to.equal(`# ${IMPORT}`);
  });

  describe('leave a script that is read as data', () => {
    const SOURCE = `${IMPORT}${USE}`;
    const READS = {
      'an attribute': ["'./data.js' with { type: 'text' }"],
      'the loader of its longest extension': ["'./data.txt.js'", { loader: { '.js': 'jsx', '.txt.js': 'text' } }],
    };
    for (const [title, [request, options]] of Object.entries(READS)) {
      it(`by ${title}`, async () => {
        for (const name of ['data.js', 'data.txt.js']) writeFileSync(path.join(folder, name), SOURCE);
        const entry = `import text from ${request}; result = text;`;
        expect(await resultOf('a.js', entry, { bundle: true, ...options })).to.equal(SOURCE);
      });
    }

    it('by what Rollup or Rolldown tells of it, by a query, or as declarations', () => {
      const { handler } = rollupPlugin().transform;
      expect(handler(SOURCE, 'a.js', { moduleType: 'js', attributes: {} }).code).not.to.include('nil(');
      expect(handler(SOURCE, 'a.js', { moduleType: 'text' })).to.equal(undefined);
      expect(handler(SOURCE, 'a.js', { attributes: { type: 'text' } })).to.equal(undefined);
      for (const id of ['a.js?raw', 'a.js?v=1&raw', 'a.d.ts']) expect(handler(SOURCE, id), id).to.equal(undefined);
    });
  });

  describe("beside another plugin's modules", () => {
    /** Gives the module `other:<name>` the path of that file, in a namespace and with contents of its own. */
    const options = (namespace, contents) => ({
      bundle: true,
      plugins: [
        nil(),
        {
          name: 'other',
          setup(build) {
            build.onResolve({ filter: /^other:/ }, (id) => ({ path: path.join(folder, id.path.slice(6)), namespace }));
            build.onLoad({ filter: /other\.js/, namespace }, () => ({ contents }));
          },
        },
      ],
    });
    before(() => writeFileSync(path.join(folder, 'other.js'), `${IMPORT}${USE}`));

    it('do not read its namespace from disk', async () => {
      expect(await resultOf('a.js', "import 'other:other.js';", options('other', 'result = 1'))).to.equal(1);
    });

    it('let it load a path that is not on disk', async () => {
      expect(await resultOf('a.js', "import 'other:other.js/no.js';", options('file', 'result = 2'))).to.equal(2);
    });

    it('stop if one imports the macro', async () => {
      const { text } = await faultOf('a.js', "import 'other:other.js';", options('other', `${IMPORT}${USE}`));
      expect(text).to.include('other.js imports nil.macro, which was not expanded there');
    });
  });

  it('follow the source map of a file that another tool wrote', async () => {
    const original = `type A = 1;\n\n\n${IMPORT}\n  result = nil(missing.marker);`;
    const compiled = transformSync(original, { loader: 'ts', sourcefile: 'original.ts', sourcemap: 'inline' }).code;
    const { code, map } = await bundle('a.js', compiled);
    const lines = code.split('\n');
    const line = lines.findIndex((text) => text.includes('marker'));
    const place = originalPositionFor(map, { line: line + 1, column: lines[line].indexOf('marker') });
    expect(place).to.include({ source: 'original.ts', line: 5, column: 23 });
  });

  it('report a misuse at its place', async () => {
    const { text, location } = await faultOf('a.js', `${IMPORT}\nlist.map(nil);`);
    expect(text).to.include('nil exists only at build time');
    expect(location).to.include({ file: 'a.js', line: 2, column: 9 });
  });

  it('report the real syntax error in a file with decorators of either kind', async () => {
    for (const decorated of ['class A { m(@d a) {} }', 'export @d class A {}']) {
      expect((await faultOf('a.ts', `${IMPORT}\n${decorated}\nconst = 1;`)).location).to.include({ line: 3 });
    }
  });

  for (const bundler of ['bun', 'esbuild', 'next', 'rollup', 'svelte', 'vite', 'webpack']) {
    it(`give require('nil.macro/${bundler}') and its default as the same function`, async () => {
      const required = require(`nil.macro/${bundler}`);
      expect(required).to.be.a('function').and.equal(required.default);
      expect((await import(`nil.macro/${bundler}`)).default).to.equal(required);
    });
  }
});
