import { expect } from 'chai';
import { messages } from '../../../macro/src/usage/messages.ts';
import { ruleTester } from '../support/lint.js';
import { compile } from '../support/run.js';

const { lint } = ruleTester('valid-macro-usage');
const IMPORT = "import nil from 'nil.macro';\n";
const chainOf = (links) => `a${'.b'.repeat(links)}`;

/** For each kind of misuse: the code, and the text that the report is on. */
const MISUSES = {
  tooFewArguments: [
    [`${IMPORT}nil();`, 'nil()'],
    [`${IMPORT}nil.let(a.b);`, 'nil.let(a.b)'],
    ["const { nil: safe } = require('nil.macro'); safe.must();", 'safe.must()'],
  ],
  tooManyArguments: [
    [`${IMPORT}nil(a.b, 1, 2);`, '2'],
    ["import { nil as safe } from 'nil.macro'; safe.probe(a.b, 3);", '3'],
  ],
  spreadArgument: [[`${IMPORT}nil(...parts);`, '...parts']],
  wrongArgument: [
    [`${IMPORT}nil.scope(handler);`, 'handler'],
    [`${IMPORT}nil.make(a.b += 1);`, 'a.b += 1'],
    [`${IMPORT}nil.using('', a.b);`, "''"],
  ],
  unknownForm: [
    [`${IMPORT}nil.maybe(a.b);`, 'maybe'],
    [`${IMPORT}nil[form](a.b);`, 'form'],
  ],
  usedAsValue: [
    [`${IMPORT}rows.map(nil);`, 'nil'],
    [`${IMPORT}const must = nil.must;`, 'nil.must'],
    [`${IMPORT}export { nil };`, 'nil'],
    [`${IMPORT}export default nil;`, 'nil'],
    [`${IMPORT}new nil(a.b);`, 'nil'],
    [`${IMPORT}nil\`a.b\`;`, 'nil'],
    [`${IMPORT}const tools = { nil };`, 'nil'],
    ["let nil = require('nil.macro'); nil = other;", 'nil'],
  ],
  chainTooLong: [
    [`${IMPORT}nil(${chainOf(257)});`, chainOf(257)],
    [`${IMPORT}nil(x.y ?? ${chainOf(257)});`, chainOf(257)],
    [`${IMPORT}nil.scope(() => f(${chainOf(257)}));`, chainOf(257)],
  ],
  unknownImport: [
    ["import { must } from 'nil.macro';", 'must'],
    ["const { probe } = require('nil.macro');", 'probe'],
  ],
  namespaceImport: [["import * as macro from 'nil.macro';", '* as macro']],
  reExport: [
    ["export { nil } from 'nil.macro';", "export { nil } from 'nil.macro';"],
    ["export * from 'nil.macro';", "export * from 'nil.macro';"],
  ],
  unboundImport: [
    ["require('nil.macro')(a.b);", "require('nil.macro')"],
    ["const nil = require('nil.macro').nil;", "require('nil.macro')"],
    ["const { nil: { must } } = require('nil.macro');", "require('nil.macro')"],
    ["import('nil.macro');", "import('nil.macro')"],
  ],
};

const CORRECT = [
  `${IMPORT}nil(a.b); nil(a.b, 0); nil.must(a.b, 'why'); nil.let(a.b, c.d, (b, d) => b + d); nil.scope(() => a.b);`,
  `${IMPORT}nil['must'](a.b); (nil)(a.b);`,
  `${IMPORT}function inner(nil) { return nil.anything(nil); }`,
  `${IMPORT}nil(${chainOf(256)});`,
  `${IMPORT}nil(f(${chainOf(300)}), ${chainOf(300)});`,
  `${IMPORT}nil(process.env.HOME${'.b'.repeat(256)});`,
  "import 'nil.macro';",
  "import nil from './nil.macro.js'; nil();",
  "const name = 'nil.macro'; // require('nil.macro')",
  "resolve('nil.macro');",
];

function reportedText(code, { line, column, endColumn }) {
  return code.split('\n')[line - 1].slice(column - 1, endColumn - 1);
}

describe('valid-macro-usage', () => {
  it('is tested on every kind of misuse', () => {
    expect(MISUSES).to.have.all.keys(Object.keys(messages));
  });

  for (const [kind, cases] of Object.entries(MISUSES)) {
    for (const [code, place] of cases) {
      it(`reports ${kind} in the words of the build: ${code.replace(IMPORT, '').slice(0, 60)}`, () => {
        const reports = lint(code);
        expect(reports.map((report) => [report.messageId, reportedText(code, report)])).to.eql([[kind, place]]);
        expect(() => compile(code)).to.throw(reports[0].message);
      });
    }
  }

  for (const code of CORRECT) {
    it(`accepts what the build accepts: ${code.replace(IMPORT, '').slice(0, 60)}`, () => {
      expect(lint(code)).to.eql([]);
      expect(() => compile(code)).not.to.throw();
    });
  }

  it('reports every misuse in a file, where the build stops at the first', () => {
    const kinds = lint(`${IMPORT}nil();\nnil.nope(a);\nuse(nil);`).map(({ messageId }) => messageId);
    expect(kinds).to.eql(['tooFewArguments', 'unknownForm', 'usedAsValue']);
  });

  it('accepts types and casts', () => {
    const code = `
      import nil, { type Probe } from 'nil.macro';
      import type * as all from 'nil.macro';
      export type { Step } from 'nil.macro';
      import { ForwardStep } from 'nil.macro';
      type Macro = typeof nil;
      type Must = typeof nil.must;
      (nil as Macro)<string>(a.b!);`;
    expect(lint(code, { language: 'untyped' })).to.eql([]);
  });

  it("follows TypeScript's import = require, as the build does", () => {
    const load = "import nil = require('nil.macro');";
    expect(lint(`${load} nil(a.b);`, { language: 'untyped' })).to.eql([]);
    for (const code of [`${load} nil();`, `export ${load}`]) {
      const [report] = lint(code, { language: 'untyped' });
      expect(() => compile(code)).to.throw(report.message);
    }
  });
});
