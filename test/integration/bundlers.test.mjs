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
    packages: [WEBPACK, 'webpack-cli@6.0.1', 'esbuild-loader@4.5.0'],
    command: 'webpack --config webpack.config.cjs',
    built: 'dist/main.js',
  },
  esbuild: {
    packages: [ESBUILD],
    command: 'node esbuild.config.cjs',
    built: 'dist/index.js',
  },
};

/** Runs a bundle with none of Node's globals or modules, and gives what it prints. */
function runAsPage(code) {
  let printed;
  runInNewContext(code, { console: { log: (text) => (printed = text) } });
  return JSON.parse(printed);
}

for (const [name, { packages, command, built }] of Object.entries(BUNDLERS)) {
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

    it('stops on a misuse and shows its code frame', () => {
      project.write({ 'src/misuse.js': MISUSE });
      expectMisuseReport(project.fail(command, { ENTRY: './src/misuse.js', OUTPUT: 'ternary' }));
    });

    it('stops on a wrong option', () => {
      const report = project.fail(command, { ENTRY: './src/index.js', OUTPUT: 'modern' });
      expect(report).to.include("must be 'ternary' or 'native', not \"modern\"");
    });

    for (const [file, program] of Object.entries(UNCOMPILED)) {
      it(`without the plugin, bundles ${file} with the set-up error and no build tools`, () => {
        project.write({ [`src/${file}`]: program });
        expectSetUpErrors(runAsPage(bundle(file)));
        const { sources } = JSON.parse(project.read('out/bundle.js.map'));
        const installed = sources.filter((source) => source.includes('node_modules'));
        expect(installed.filter((source) => !source.includes('node_modules/nil.macro/'))).to.deep.equal([]);
      });
    }
  });
}
