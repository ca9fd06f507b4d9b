// What the programs in ../fixtures must print, whichever tool built them.
import { readFileSync } from 'node:fs';
import { expect } from 'chai';

export const OUTPUTS = ['ternary', 'native'];

/** fixtures/app */
export const FORM_RESULTS = {
  nil: ['Ada', 'nobody', 0, 'Hello, Ada', 'no total'],
  must: 'TypeError: order.buyer.address is null in order.buyer.address.city',
  probe: { found: false, at: 'order.buyer.address', value: null },
  strict: ['unknown', 'TypeError'],
  using: 'no note',
  let: 'Ada pays 0',
  make: { ada: { pages: [7] } },
  forward: [{ path: ['users', 'find'], args: [1] }],
  scope: ['ADA'],
};

/** fixtures/languages */
export const LANGUAGE_RESULTS = {
  ts: 'none',
  mts: 2,
  cts: 'cts',
  cjs: 'cjs',
  jsx: ['b', 'guest'],
  tsx: ['i', 'first'],
  decorators: ['parameter 0', 'class none'],
};

export const MISUSE = "import nil from 'nil.macro';\nexport const city = nil.maybe(user.city);\n";

export function expectMisuseReport(output) {
  expect(output).to.include('misuse.js').and.include('nil.maybe is not a form');
  expect(output).to.match(/> 2 \| export const city = nil\.maybe\(user\.city\);\n.*\| {25}\^{5}\n/);
}

const STACK_SOURCE = readFileSync(new URL('../fixtures/stack/stack.js', import.meta.url), 'utf8').split('\n');
const IMPORT_LINE = STACK_SOURCE.indexOf("import nil from 'nil.macro';") + 1;

/** Checks the stacks that fixtures/stack prints against the places that its source marks with a caret. */
export function expectMappedStacks(stacks, output) {
  // In a native chain the engine blames the `?.`, which each tool maps to a neighbouring token of its own choice.
  const place = (line, column) => (output === 'native' ? `${line}` : `${line}:${column}`);
  const marked = STACK_SOURCE.flatMap((text, index) => (text.endsWith('^') ? [place(index, text.length)] : []));
  const reported = stacks.map((stack) => {
    // A frame in one of the macro's helpers maps to the import.
    const frame = [...stack.matchAll(/stack\.js:(\d+):(\d+)/g)].find(([, line]) => Number(line) !== IMPORT_LINE);
    return frame && place(frame[1], frame[2]);
  });
  expect(reported, stacks.join('\n')).to.deep.equal(marked);
}
