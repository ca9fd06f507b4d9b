// Runs the JavaScript blocks of a page as one module. `expr; // => value` and `expr; // throws Error: text` are checked.
import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { execute } from '../examples/compile.mjs';
import { forEachOutput, transform } from '../packages/macro/test/support/compile.mjs';

const PAGES = ['README.md', 'docs/macro.md', 'docs/forms.md'];
const CLAIM = /^(.*); \/\/ (=>|throws) (.*)$/gm;

function toCheck(line, expression, kind, outcome) {
  const shown = JSON.stringify(line);
  return kind === '=>'
    ? `claims.push([${shown}, ${expression}, ${outcome}]);`
    : `claims.push([${shown}, thrownBy(() => ${expression}, ${outcome.includes(':')}), ${JSON.stringify(outcome)}]);`;
}

const PRELUDE = `
  export const claims = [];
  function thrownBy(action, withMessage) {
    try { action(); } catch (error) { return withMessage ? String(error) : error.name; }
  }`;

forEachOutput('examples in the docs', ({ output }) => {
  for (const page of PAGES) {
    it(`${page} tells the truth`, async () => {
      const text = readFileSync(new URL(`../${page}`, import.meta.url), 'utf8');
      const code = [...text.matchAll(/^```js\n(.*?)^```/gms)]
        .map(([, block]) => block)
        .filter((block) => !block.includes('eslint-plugin-nil'))
        .join('\n');
      const { claims } = await execute(transform(PRELUDE + code.replace(CLAIM, toCheck), { output }).code);

      expect(claims).to.have.length(text.match(/\/\/ (=>|throws) /g).length);
      for (const [line, actual, expected] of claims) expect(actual, line).to.deep.equal(expected);
    });
  }
});
