import { expect } from 'chai';
import { guardLink } from '../src/fix/guard-link.ts';
import { toFix } from '../src/fix/replace.ts';
import { apply, ruleTester } from './support/lint.js';

const LINKS = [
  'MemberExpression[object.name="maybe"]',
  'MemberExpression[object.property.name="maybe"]',
  'MemberExpression[object.expression.name="maybe"]',
  ':matches(CallExpression, NewExpression)[callee.name="maybe"]',
];

const { lint } = ruleTester('probe', {
  meta: { fixable: 'code' },
  create: (context) => ({
    [LINKS.join(', ')]: (node) =>
      context.report({ node, message: 'guard', fix: toFix(guardLink(context, node)?.edits ?? []) }),
  }),
});

/** The code with the link on `maybe` guarded, or nothing if it cannot be. */
function guarded(code, options) {
  const [report] = lint(code, options);
  return report.fix && apply(code, report);
}

describe('guarding a link with ?.', () => {
  const cases = {
    'maybe.a.b;': 'maybe?.a.b;',
    'a.maybe[0];': 'a.maybe?.[0];',
    'maybe(1);': 'maybe?.(1);',
    'maybe // why\n  .a;': 'maybe // why\n  ?.a;',
    '(maybe).a;': '(maybe)?.a;',
    '(maybe.a).b;': '(maybe?.a)?.b;',
    'delete maybe.a;': 'delete maybe?.a;',
    'maybe.a.b = 1;': undefined,
    '[maybe.a] = list;': undefined,
    'maybe.count++;': undefined,
    'new maybe.A();': undefined,
    'maybe.tag`a`;': undefined,
  };
  for (const [code, expected] of Object.entries(cases)) {
    it(JSON.stringify(code), () => expect(guarded(code)).to.equal(expected));
  }

  it('carries on past a cast, and leaves private names to TypeScript', () => {
    const language = 'untyped';
    expect(guarded('((maybe as A).a as B).b!.c;', { language })).to.equal('((maybe as A)?.a as B)?.b!.c;');
    expect(guarded('class A { #a; m() { maybe.#a; } }', { language })).to.equal(undefined);
  });

  it('writes no syntax that the parser is not set to read', () => {
    expect(guarded('maybe.a;', { languageOptions: { ecmaVersion: 2019 } })).to.equal(undefined);
  });
});

describe('guarding a link with the macro', () => {
  const settings = { style: 'macro' };
  const cases = {
    "import { nil as safe } from 'nil.macro';\nmaybe.a.b = 1;":
      "import { nil as safe } from 'nil.macro';\nsafe(maybe.a.b = 1);",
    "import nil from 'nil.macro';\n(nil) => maybe.a;": "import nil from 'nil.macro';\n(nil) => maybe?.a;",
    'import a from "a"\r\nnew maybe.A()': 'import nil from "nil.macro"\r\nimport a from "a"\r\nnil(new maybe.A())',
    "#!/usr/bin/env node\n'use client';\n/** Doc */\nexport const a = maybe.a;":
      "#!/usr/bin/env node\n'use client';\nimport nil from 'nil.macro';\n/** Doc */\nexport const a = nil(maybe.a);",
    '// @flow\nconst nil = maybe.a;': "// @flow\nimport nil2 from 'nil.macro';\nconst nil = nil2(maybe.a);",
    'module.exports = maybe.a;': "const nil = require('nil.macro');\nmodule.exports = nil(maybe.a);",
    'maybe.a;': "import nil from 'nil.macro';\nnil(maybe.a);",
    'for (maybe.a of list);': undefined,
  };
  for (const [code, expected] of Object.entries(cases)) {
    it(JSON.stringify(code), () => expect(guarded(code, { settings })).to.equal(expected));
  }
});
