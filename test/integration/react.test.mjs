// React Compiler and fast refresh.
import { expect } from 'chai';
import { useProject } from './support/project.mjs';
import { BABEL, VITE } from './support/tools.mjs';
import { MACRO } from './support/workspace.mjs';

const REACT = ['react@19.3.1', 'react-test-renderer@19.3.1'];
const COMPILER = 'babel-plugin-react-compiler';

/** "(again)" marks a component that was not memoised. */
const RESULTS = {
  Fallback: ['anonymous', 'Ada', 'anonymous'],
  Method: ['', 'a ?', ''],
  Operator: ['0 -', '2 Ada!', '0 -'],
  Forms: ['user.profile -', 'ADA Ada Ada', 'user -'],
  Hook: ['guest', 'Ada 2', 'guest'],
  Use: ['guest', 'Ada', 'guest'],
  Scoped: ['0 .', '0 a .', '0 .'],
  GuardedHook: ['guest . (again)', 'guest . (again)', 'guest . (again)'],
};

describe('React', () => {
  const project = useProject(
    MACRO,
    ...REACT,
    ...BABEL,
    '@babel/preset-react@7.29.17',
    `${COMPILER}@1.0.0`,
    'react-refresh@0.19.0',
    VITE,
    '@vitejs/plugin-react@6.3.1',
    'oxc-transform-react@0.156.0',
    '@rolldown/plugin-babel@0.3.2',
  );
  before(() => project.addFixture('react', 'src'));

  describe('under Babel', () => {
    const BUILD = 'babel src --out-dir out';
    const configure = (...plugins) =>
      project.write({ 'babel.config.json': { plugins, presets: [['@babel/preset-react', { runtime: 'automatic' }]] } });
    after(() => project.remove('babel.config.json'));

    function render(...plugins) {
      configure(...plugins);
      project.run(BUILD);
      project.write({ 'out/main.js': project.read('out/main.js').replace('components.jsx', 'components.js') });
      return project.json('node out/main.js');
    }

    it('renders every component twice without the compiler', () => {
      const texts = Object.values(render('nil.macro/babel')).flat();
      expect(texts)
        .to.have.length(24)
        .and.satisfy(() => texts.every((text) => text.endsWith('(again)')));
    });

    for (const plugins of [
      [COMPILER, 'nil.macro/babel'],
      ['nil.macro/babel', COMPILER],
      [COMPILER, ['nil.macro/babel', { output: 'native' }]],
      [COMPILER, 'babel-plugin-macros', 'nil.macro/babel'],
      ['babel-plugin-macros', COMPILER],
    ]) {
      it(`renders right and is memoised with ${JSON.stringify(plugins)}`, () => {
        expect(render(...plugins)).to.deep.equal(RESULTS);
      });
    }

    it('stops the build if the compiler runs before babel-plugin-macros, and says what to change', () => {
      configure(COMPILER, 'babel-plugin-macros');
      expect(project.fail(BUILD))
        .to.include('React Compiler ran before nil.macro')
        .and.include("list 'babel-plugin-macros' before 'babel-plugin-react-compiler'")
        .and.match(/> +\d+ \|.*nil\(user\.profile\.name/);
    });

    it('lets fast refresh see each hook', () => {
      configure(['react-refresh/babel', { skipEnvCheck: true, emitFullSignatures: true }], 'nil.macro/babel');
      const code = project.run('babel src/components.jsx');
      expect(code).to.match(
        /\(Hook, "useSession\{\}\\nuseContext\{\}", false, function \(\) \{\s*return \[useSession\]/,
      );
      expect(code).to.match(/\(GuardedHook, "useSession\{\}\\nuseState\{/);
    });
  });

  describe('under Vite', () => {
    const COMPILERS = {
      'the compiler of its React plugin': 'react({ compiler: true })',
      'the compiler in Babel': 'react(), babel({ presets: [reactCompilerPreset()] })',
    };
    const configure = (plugins) =>
      project.write({
        'vite.config.js': `
          import babel from '@rolldown/plugin-babel';
          import react, { reactCompilerPreset } from '@vitejs/plugin-react';
          import nil from 'nil.macro/vite';
          export default {
            plugins: [${plugins}],
            build: { rolldownOptions: { input: 'src/main.jsx', output: { entryFileNames: 'main.js' } } },
          };`,
      });

    for (const [title, compiler] of Object.entries(COMPILERS)) {
      for (const [order, plugins] of Object.entries({ after: `${compiler}, nil()`, before: `nil(), ${compiler}` })) {
        it(`renders right and is memoised when listed ${order} ${title}`, () => {
          configure(plugins);
          project.run('vite build');
          expect(project.json('node dist/main.js')).to.deep.equal(RESULTS);
        });
      }
    }

    it('lets fast refresh see a hook', async () => {
      configure('react(), nil()');
      await project.serve('vite', async (address) => {
        const code = await (await fetch(`${address}src/components.jsx`)).text();
        expect(code).to.match(/\(Hook, "[^"]+", false, function ?\(\) \{\s*return \[useSession\]/);
      });
    });
  });
});
