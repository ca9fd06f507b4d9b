import { expect } from 'chai';
import fc from 'fast-check';
import { asProgram, check, compileProgram, expectAgreement } from './support/agreement.mjs';
import { forEachOutput } from './support/compile.mjs';
import { print, uses } from './support/expressions.mjs';
import { POSITIONS } from './support/positions.mjs';
import { createWorld } from './support/world.mjs';

const use = uses({ native: true })('nil');

forEachOutput("nil against the engine's ?.", ({ output }) => {
  function agrees(place, options, runs = 25) {
    const property = fc.property(use, (tree) => {
      const source = place(print(tree));
      expectAgreement(compileProgram(source, { output, ...options }), asProgram(place(print(tree, true))), source);
    });
    check(property, runs);
  }

  it('agrees on many chains', () => agrees(POSITIONS['a return statement'], {}, 400));

  for (const [name, place] of Object.entries(POSITIONS)) it(`agrees in ${name}`, () => agrees(place));

  it('agrees in JSX', () => {
    const presets = [['@babel/preset-react', { runtime: 'classic', pragma: 'note' }]];
    const property = fc.property(use, (tree) => {
      const source = `return <p id={${print(tree)}}>{${print(tree)}}</p>;`;
      const native = `return note('p', { id: ${print(tree, true)} }, ${print(tree, true)});`;
      expectAgreement(compileProgram(source, { output, presets }), asProgram(native), source);
    });
    check(property, 25);
  });

  it('agrees in a decorator', () => {
    const plugins = [['@babel/plugin-proposal-decorators', { version: '2023-11' }]];
    const property = fc.property(use, (tree) => {
      const source = `let v; class K { @((v = ${print(tree)}, () => {})) m() {} } return v;`;
      expectAgreement(compileProgram(source, { output, plugins }), asProgram(`return ${print(tree, true)};`), source);
    });
    check(property, 25);
  });

  it('agrees when two runs of a generator take turns inside a chain', () => {
    const place = (e) => `
      function* g(root) { return ${e}; }
      const runs = [g(a), g(b)], seen = [];
      for (let turn = 0; turn < 8; turn++) seen.push(runs[turn % 2].next(turn).value);
      return seen;`;
    const property = fc.property(use, (tree) => {
      const source = place(`nil(root.x[yield ${print(tree)}](yield c).y)`);
      const native = place(`root?.x?.[yield ${print(tree, true)}]?.(yield c)?.y`);
      expectAgreement(compileProgram(source, { output }), asProgram(native), source);
    });
    check(property, 25);
  });

  it('agrees when two async calls take turns inside a chain', () => {
    // Only boxed values are awaited: a spy would claim to be a promise.
    const place = (e) => `const f = async (root) => [${e}]; return Promise.all([f(a), f(b)]);`;
    const property = fc.asyncProperty(use, fc.nat(99), async (tree, seed) => {
      const source = place(`nil(root.x[(await [${print(tree)}])[0]](await 0).y)`);
      const native = place(`root?.x?.[(await [${print(tree, true)}])[0]]?.(await 0)?.y`);
      const [ours, theirs] = await Promise.all(
        [compileProgram(source, { output }), asProgram(native)].map((program) => {
          const world = createWorld(seed);
          return world.observeAsync(() => program(world.variables));
        }),
      );
      expect(ours, source).to.deep.equal(theirs);
    });
    return check(property, 60);
  });
});
