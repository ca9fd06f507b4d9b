// What the output keeps of the source: comments and positions.
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { tokenizer } from 'acorn';
import { expect } from 'chai';
import fc from 'fast-check';
import { asProgram, check, compileProgram, expectAgreement } from './support/agreement.mjs';
import { forEachWay, IMPORT, TEXT, transform } from './support/compile.mjs';
import { print, uses } from './support/expressions.mjs';

/** Puts a numbered comment before each token that may have one. */
function withComments(code, write) {
  const starts = [];
  let previous = '';
  for (const { type, start } of tokenizer(code, { ecmaVersion: 'latest' })) {
    const isInTemplate = previous === 'template' || type.label === 'template';
    if (!isInTemplate && !['=>', '++/--'].includes(type.label)) starts.push(start);
    previous = type.label;
  }
  const commented = starts.reduceRight(
    (text, start, index) => `${text.slice(0, start)} ${write(`c${index}c`)}${text.slice(start)}`,
    code,
  );
  return { commented, labels: starts.map((_, index) => `c${index}c`) };
}

forEachWay('comments', ({ output, plugin, expand }) => {
  const commentsIn = (code) => {
    const found = [];
    void [...tokenizer(code, { ecmaVersion: 'latest', onComment: (_, text) => found.push(text.trim()) })];
    return found.filter((text) => text !== '#__PURE__');
  };

  function expectSurvival(code) {
    const { commented, labels } = withComments(code, (label) => `/* ${label} */`);
    expect(commentsIn(expand(commented)), commented).to.have.members(labels);
  }

  it('survive between any two tokens of any form', () => {
    const anyUse = fc.oneof(...['nil', 'must', 'probe', 'strict', 'using', 'let', 'forward', 'scope'].map(uses()));
    check(
      fc.property(anyUse, (tree) => expectSurvival(`x = ${print(tree)};`)),
      150,
    );
  });

  it('survive in nil.make and in the patterns of nil.scope', () => {
    expectSurvival('nil.make((a.b)[k][0].c, []); nil.make(a[k] = 1); nil.make(a.b = 1);');
    expectSurvival(`nil.scope(function ({ a: [b = 1, { c }], d, ...e }, f = 2, ...g) {
      const { h: { i } = {}, j } = b; [a.b, [j]] = c; for (const [k] of d); for ({ j } of d); try {} catch ({ l }) {}
      return (...[m]) => m;
    });`);
  });

  it('that end a line do not cut a return statement short', () => {
    check(
      fc.property(uses({ native: true })('nil'), (tree) => {
        const source = `return nil${withComments(print(tree).slice('nil'.length), (label) => `// ${label}\n`).commented};`;
        expectAgreement(compileProgram(source, { output, plugin }), asProgram(`return ${print(tree, true)};`), source);
      }),
      40,
    );
  });

  it('at the top of a file stay there', () => {
    const { code } = transform(`#!/usr/bin/env node\n/** @license MIT */\n${IMPORT}\nnil(a.b());`, { output, plugin });
    expect(code).to.match(/^#!\/usr\/bin\/env node\s+\/\*\* @license MIT \*\//);
  });
});

forEachWay('source maps', ({ output, plugin }) => {
  it('point each link at its place in the source', () => {
    const lines = [IMPORT, 'nil(root', '  .first[key]', '    .second(argument)', '      .third, fallback);'];
    const { code, map } = transform(lines.join('\n'), { output, plugin, sourceMaps: true });
    const locate = (text, name) => {
      const line = text.findIndex((each) => each.includes(name));
      return { line: line + 1, column: text[line].indexOf(name) };
    };
    for (const name of ['root', 'first', 'key', 'second', 'argument', 'third', 'fallback']) {
      expect(originalPositionFor(new TraceMap(map), locate(code.split('\n'), name)), name).to.include(
        locate(lines, name),
      );
    }
  });
});

describe('a source map', () => {
  for (const plugin of ['babel-plugin-macros', TEXT])
    it(`points the code of a helper at the import, through ${plugin}`, () => {
      const { code, map } = transform(`// Header\n${IMPORT}\nimport a from 'a';\nnil(a.b());\nlast();`, {
        plugin,
        sourceMaps: true,
      });
      const lines = code.split('\n');
      const line = lines.findIndex((text) => text.includes('.apply('));
      const place = originalPositionFor(new TraceMap(map), { line: line + 1, column: lines[line].indexOf('apply') });
      expect(place).to.include({ line: 2, column: 0 });
    });
});
