import { runInNewContext } from 'node:vm';
import { expect } from 'chai';
import {
  expectMappedStacks,
  expectMisuseReport,
  FORM_RESULTS,
  LANGUAGE_RESULTS,
  MISUSE,
  OUTPUTS,
} from './support/expectations.mjs';
import { useProject } from './support/project.mjs';
import { documentedFiles, documentedScript } from './support/setup-page.mjs';
import { ESBUILD, ROLLUP, VITE, WEBPACK } from './support/tools.mjs';
import { expectSetUpErrors, UNCOMPILED } from './support/uncompiled.mjs';
import { MACRO } from './support/workspace.mjs';

const BUNDLERS = {
  Vite: {
    packages: [VITE],
    command: 'vite build --config vite.config.cjs',
    textImports: ["'./forms.js?raw'"],
  },
  Rollup: {
    packages: [
      ROLLUP,
      '@rollup/plugin-commonjs@29.1.2',
      '@rollup/plugin-node-resolve@16.1.0',
      'rollup-plugin-esbuild@6.2.1',
      ESBUILD,
    ],
    command: 'rollup --config rollup.config.cjs',
    built: 'dist/index.js',
  },
  webpack: {
    packages: [WEBPACK, 'webpack-cli@6.0.1', 'esbuild-loader@4.5.0', 'raw-loader@4.0.2'],
    textImports: ["'./forms.js' with { type: 'text' }", "'./forms.js?source'", "'raw-loader!./forms.js'"],
    command: 'webpack --config webpack.config.cjs',
    built: 'dist/main.js',
  },
  esbuild: {
    packages: [ESBUILD],
    textImports: ["'./forms.js' with { type: 'text' }"],
    command: 'node esbuild.config.cjs',
    built: 'dist/index.js',
  },
};

/** Runs a bundle with none of Node's globals or modules, and gives what it prints. */
function runAsPage(code, errors = []) {
  let printed;
  runInNewContext(code, { console: { log: (text) => (printed = text), error: (text) => errors.push(text) } });
  return JSON.parse(printed);
}

for (const [name, { packages, command, built, textImports = [] }] of Object.entries(BUNDLERS)) {
  describe(name, () => {
    const project = useProject(MACRO, ...packages);

    function bundle(entry, output) {
      project.run(command, { ENTRY: `./src/${entry}`, OUTPUT: output });
      return project.read('out/bundle.js');
    }

    before(() => {
      project.addFixture('bundlers');
      for (const fixture of ['app', 'languages', 'stack']) project.addFixture(fixture, 'src');
      project.write({
        'babel.config.cjs': "throw new Error('The plugin read the Babel config of the project.');",
        '.babelrc': 'not JSON',
      });
    });

    // Vite's documented config builds a page, which vite.test.mjs opens in a browser.
    if (built) {
      it('builds every form with the documented ES module config', () => {
        project.write(documentedFiles(name));
        project.run(documentedScript(name));
        expect(runAsPage(project.read(built))).to.deep.equal(FORM_RESULTS);
      });
    }

    for (const output of OUTPUTS) {
      it(`builds every form with a CommonJS config and output '${output}'`, () => {
        const code = bundle('index.js', output);
        expect(runAsPage(code)).to.deep.equal(FORM_RESULTS);
        expect(code.includes('order?.buyer?.name')).to.equal(output === 'native');
        expect(code).not.to.include('nil.macro');
      });

      it(`maps a stack trace to the source with output '${output}'`, () => {
        bundle('stack.js', output);
        expectMappedStacks(project.json('node --enable-source-maps out/bundle.js'), output);
      });
    }

    it('takes TypeScript, JSX, decorators and CommonJS', () => {
      expect(runAsPage(bundle('languages.js', 'ternary'))).to.deep.equal(LANGUAGE_RESULTS);
    });

    for (const request of textImports) {
      it(`gives the text of a script as written to ${request}`, () => {
        project.write({ 'src/text.js': `import text from ${request}; console.log(JSON.stringify(text));` });
        expect(runAsPage(bundle('text.js', 'ternary'))).to.equal(project.read('src/forms.js'));
      });
    }

    it('stops on a misuse and shows its code frame', () => {
      project.write({ 'src/misuse.js': MISUSE });
      expectMisuseReport(project.fail(command, { ENTRY: './src/misuse.js', OUTPUT: 'ternary' }));
    });

    it('stops on an import of the macro in a file that it does not expand', () => {
      project.write({ 'src/other.js': "import './unknown.es6';", 'src/unknown.es6': UNCOMPILED['uncompiled.mjs'] });
      const report = project.fail(command, { ENTRY: './src/other.js', OUTPUT: 'ternary' });
      expect(report).to.include('unknown.es6 imports nil.macro, which was not expanded there');
    });

    it('stops on a wrong option', () => {
      const report = project.fail(command, { ENTRY: './src/index.js', OUTPUT: 'modern' });
      expect(report).to.include("must be 'ternary' or 'native', not \"modern\"");
    });

    for (const [file, program] of Object.entries(UNCOMPILED)) {
      it(`without the plugin, bundles ${file} with the set-up error and no build tools`, () => {
        project.write({ [`src/${file}`]: program });
        const errors = [];
        expectSetUpErrors(runAsPage(bundle(file), errors));
        expect(errors.join()).to.match(/^A file has loaded nil\.macro at run time/);
        const { sources } = JSON.parse(project.read('out/bundle.js.map'));
        const installed = sources.filter((source) => source.includes('node_modules'));
        expect(installed.filter((source) => !source.includes('node_modules/nil.macro/'))).to.deep.equal([]);
      });
    }
  });
}
