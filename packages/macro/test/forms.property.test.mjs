import fc from 'fast-check';
import { asProgram, check, compileProgram, expectAgreement } from './support/agreement.mjs';
import { forEachOutput } from './support/compile.mjs';
import { print, uses } from './support/expressions.mjs';
import { interpret } from './support/interpreter.mjs';
import { POSITIONS } from './support/positions.mjs';

const use = uses();

// nil.make needs real objects, and has its own property in make.test.mjs.
forEachOutput('forms against an interpreter', ({ output }) => {
  function agrees(tree, place) {
    const source = place(print(tree));
    const expected = (variables) =>
      asProgram(place('(0, note.meaning())'))({
        ...variables,
        note: Object.assign(variables.note, { meaning: () => interpret(tree, variables) }),
      });
    expectAgreement(compileProgram(source, { output }), expected, source);
  }

  for (const form of ['nil', 'must', 'probe', 'strict', 'using', 'let', 'forward', 'scope']) {
    it(`${form} means what the interpreter says`, () => {
      check(
        fc.property(use(form), (tree) => agrees(tree, POSITIONS['a return statement'])),
        120,
      );
    });

    it(`${form} does so in every position`, () => {
      const places = Object.values(POSITIONS);
      const oneForEach = fc.tuple(...places.map(() => use(form)));
      check(
        fc.property(oneForEach, (trees) => trees.forEach((tree, index) => agrees(tree, places[index]))),
        2,
      );
    });
  }
});
