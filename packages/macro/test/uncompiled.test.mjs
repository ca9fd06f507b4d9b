import { spawnSync } from 'node:child_process';
import { expect } from 'chai';

const stderrOf = (program) =>
  spawnSync(process.execPath, ['-e', program], { cwd: import.meta.dirname, encoding: 'utf8' }).stderr;

describe('loading the macro', () => {
  for (const load of ["require('nil.macro')", "import('nil.macro')"]) {
    it(`with ${load} prints the set-up message, and the program goes on`, () => {
      const printed = stderrOf(`Promise.resolve(${load}).then(() => console.error('went on'))`);
      expect(printed).to.match(/^A file has loaded nil\.macro at run time.*\nwent on\n$/);
    });
  }

  for (const options of ['{}', '{ resolvePath: (name) => require.resolve(name) }']) {
    it(`through babel-plugin-macros with ${options} prints nothing`, () => {
      const printed = stderrOf(`
        const { code } = require('@babel/core').transformSync("import nil from 'nil.macro'; nil(a.b)", {
          filename: 'a.js', plugins: [['babel-plugin-macros', ${options}]],
        });
        console.error(code.includes('=== null'));`);
      expect(printed).to.equal('true\n');
    });
  }
});
