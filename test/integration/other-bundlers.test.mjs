// The tools that build on Vite, Rollup or webpack, and components outside Vite. They share one install, on Node 24.
import { expect } from 'chai';
import { expectMappedStacks, FORM_RESULTS } from './support/expectations.mjs';
import { useProject } from './support/project.mjs';
import { documentedFiles, documentedRows, documentedScript } from './support/setup-page.mjs';
import { ESBUILD, NODE_24, ROLLUP, SVELTE, TYPESCRIPT, VITE, VUE, WEBPACK } from './support/tools.mjs';
import { MACRO } from './support/workspace.mjs';

const PACKAGES = [
  ...[NODE_24, VITE, ROLLUP, WEBPACK, ESBUILD, TYPESCRIPT, ...VUE, ...SVELTE],
  ...['astro@7.5.1', 'vitest@5.1.2', 'rolldown@1.5.1', 'tsdown@0.23.9'],
  ...['@rspack/core@2.3.7', '@rspack/cli@2.3.7', '@rsbuild/core@2.3.10'],
  ...['vue-loader@17.4.2', 'svelte-loader@3.2.4', 'rollup-plugin-svelte@7.2.3', 'esbuild-svelte@0.9.5'],
];

/** The rest of each config, its command, and the program that it builds. */
const BUILDS = {
  Rspack: ["entry: './src/index.js'", 'rspack build', 'dist/main.js'],
  Rsbuild: ["output: { target: 'node' }", 'rsbuild build', 'dist/index.js'],
  Rolldown: ["input: 'src/index.js', output: { dir: 'dist' }", 'rolldown --config rolldown.config.js', 'dist/index.js'],
  tsdown: ["entry: 'src/index.js'", 'tsdown', 'dist/index.mjs'],
};

describe('other bundlers', () => {
  const project = useProject(MACRO, ...PACKAGES);
  const rows = documentedRows('Other bundlers');

  function configure(tool, rest) {
    const [module, setting] = rows[tool];
    project.write({
      [`${tool.toLowerCase()}.config.js`]: `import nil from '${module}'; export default { ${setting}, ${rest} };`,
    });
  }

  beforeEach(() => {
    project.remove('src', 'dist');
    for (const fixture of ['app', 'stack']) project.addFixture(fixture, 'src');
  });

  for (const [tool, [rest, command, built]] of Object.entries(BUILDS)) {
    it(`${tool} builds every form`, () => {
      configure(tool, rest);
      project.run(command);
      expect(project.json(`node ${built}`)).to.deep.equal(FORM_RESULTS);
    });
  }

  it("tsdown keeps the macro's types in declarations", () => {
    project.write({
      'tsconfig.json': { compilerOptions: { strict: true, module: 'preserve' }, include: ['src'] },
      'src/index.ts': `import nil, { type Probe } from 'nil.macro';
        export const look = (a: { b: string }): Probe<string> => nil.probe(a.b);`,
    });
    configure('tsdown', "entry: 'src/index.ts', dts: true, deps: { neverBundle: ['nil.macro'] }");
    project.run('tsdown');
    project.remove('tsconfig.json');
    expect(project.read('dist/index.d.mts')).to.match(/import .*Probe.* from "nil\.macro"/);
    expect(project.read('dist/index.mjs')).not.to.include('nil.macro');
  });

  it('Vitest runs every form', () => {
    configure('Vitest', '');
    project.write({
      'src/forms.test.js': `import { expect, test } from 'vitest'; import { results } from './results.js';
        test('every form', () => expect(results).toEqual(${JSON.stringify(FORM_RESULTS)}));`,
    });
    expect(project.run('vitest run', { NO_COLOR: '1' })).to.match(/Tests +1 passed/);
  });

  it('the loader maps a stack trace to the source', () => {
    project.write({ ...documentedFiles('As a loader'), 'src/index.js': "import './stack.js';" });
    project.run(documentedScript('As a loader').replace('production', 'development'));
    expectMappedStacks(project.json('node --enable-source-maps dist/main.js'), 'ternary');
  });

  describe('Astro', () => {
    const TEXT = 'anonymous, user.profile';

    beforeEach(() => {
      project.addFixture('astro');
      project.write(documentedFiles('Astro'));
    });

    it('builds the frontmatter, its exports, the template and a script', () => {
      project.run(documentedScript('Astro'));
      expect(project.read('dist/ada/index.html'))
        .to.include(TEXT)
        .and.match(/===?null.*in the browser/);
    });

    it('serves them in development', () =>
      project.serve('astro dev', async (address) => {
        expect(await (await fetch(`${address}ada`)).text()).to.include(TEXT);
      }));
  });

  describe('components', () => {
    beforeEach(() => project.addFixture('server-components', 'src'));

    for (const bundler of ['rollup', 'webpack']) {
      it(`${bundler} expands Vue and Svelte scripts`, () => {
        project.run(`node src/${bundler}.js`);
        expect(project.json('node dist/render.js')).to.deep.equal(['<p>vue</p>', '<p>svelte</p>']);
      });
    }

    it('esbuild expands Svelte with the preprocessor, and stops without it', () => {
      const { 'build.js': build } = documentedFiles('Svelte in esbuild');
      project.write({ 'build.js': build, 'src/index.js': "import Name from './Name.svelte'; console.log(Name);" });
      project.run('node build.js');
      expect(project.read('dist/index.js')).to.match(/=== null.*\.profile\).*"svelte"/);

      project.write({ 'build.js': build.replace('[nilInSvelte()]', '[]') });
      expect(project.fail('node build.js')).to.include('Name.svelte imports nil.macro, which was not expanded there');
    });
  });
});
