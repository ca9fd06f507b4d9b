// Small random functions, as source text, that assign, test and use a few values in every way that the analysis follows.
import fc from 'fast-check';

const oneOf = (...texts) => fc.constantFrom(...texts);

/** A tagged template whose substitutions are arbitraries of text. */
const code = (strings, ...parts) => fc.tuple(...parts).map((texts) => String.raw({ raw: strings }, ...texts));

/** `c` is written by a closure, and `k` is the key of `a[k]`. */
const variable = oneOf('a', 'a', 'b', 'b', 'c', 'v');
const path = fc.oneof(variable, code`${variable}.p`, oneOf('a.q', 'a.p.p', 'a[k]', 'this.p', 'this.q'));
const literal = oneOf('null', 'undefined', 'void 0', '0', '1', "''", "'p'", 'false', '[]', '({ p: {} })', 'NaN', '0n');
const typeName = oneOf("'object'", "'undefined'", "'string'", "'number'", "'function'");
const equality = oneOf('==', '!=', '===', '!==');

const { block } = fc.letrec((tie) => {
  const [value, statement] = [tie('value'), tie('statement')];
  const guarded = fc.oneof(
    code`${path}?.p`,
    code`${path}?.p?.q`,
    code`${path}?.[${value}]?.p`,
    code`${path}?.m?.(${value})`,
    code`(${value} ?? ${value})`,
    code`(${value})?.p`,
    code`(${path} ??= ${value})`,
  );
  const test = fc.oneof(
    path,
    code`!${path}`,
    code`${fc.oneof(path, guarded)} ${equality} ${literal}`,
    code`typeof ${fc.oneof(path, guarded)} ${equality} ${typeName}`,
    value,
  );
  const jump = oneOf('break;', 'continue;', 'break top;', 'continue top;', 'return a?.p;', 'throw 1;');
  const loopBody = code`{ if (spent()) return; ${tie('block')} }`;

  return {
    value: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'value' },
      fc.oneof(path, literal),
      { weight: 4, arbitrary: guarded },
      code`(${test} ${oneOf('&&', '||')} ${value})`,
      code`!(${test} ${oneOf('&&', '||')} ${test})`,
      code`(${test} ? ${value} : ${value})`,
      code`(${path} ${oneOf('=', '=', '||=', '&&=', '+=')} ${value})`,
      code`(${value} ${oneOf('===', '==', '>', '+', ',')} ${value})`,
      code`${oneOf('drop', 'pick', 'risky', 'String', 'Array.isArray', 'assert', 'fail', 'either')}(${value})`,
      code`${path}.m(${value})`,
      code`(delete ${variable}.p)`,
      code`(() => ${value})()`,
    ),
    statement: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'statement' },
      code`log(${guarded});`,
      { weight: 3, arbitrary: code`${path} = ${value};` },
      { weight: 2, arbitrary: code`log(${value});` },
      { weight: 2, arbitrary: code`if (${test}) { ${tie('block')} } else { ${tie('block')} }` },
      { weight: 2, arbitrary: code`if (${test}) ${fc.oneof(statement, jump)}` },
      oneOf("k = 'q';", 'clear();', 'later();'),
      code`var v = ${value};`,
      code`({ p: ${variable} = ${value}, q: ${path} } = ${value});`,
      code`{ const d = ${value}; if (${oneOf('d', '!d', 'a')}) later = () => log(d?.p, ${guarded}); }`,
      code`while (${test}) ${loopBody}`,
      code`do ${loopBody} while (${test});`,
      code`for (${value}; ${test}; ${value}) ${loopBody}`,
      code`for (${variable} of [${value}, ${value}]) ${loopBody}`,
      code`for (k in ${value}) ${loopBody}`,
      code`switch (${fc.oneof(path, guarded, oneOf('true', 'typeof a'))}) { ${tie('cases')} }`,
      code`try { ${tie('block')} } catch { ${tie('block')} }`,
      code`try { ${tie('block')} ${fc.oneof(statement, jump)} } finally { ${tie('block')} }`,
      code`try { ${tie('block')} } catch { ${tie('block')} ${fc.oneof(statement, jump)} } finally { ${tie('block')} }`,
    ),
    cases: fc
      .tuple(
        fc.array(
          fc.tuple(fc.oneof(literal, typeName, test), fc.oneof(oneOf(''), statement, code`${statement} break;`)),
          { maxLength: 3 },
        ),
        fc.nat(4),
      )
      .map(([cases, fallback]) =>
        cases.map(([label, body], at) => `${at === fallback ? 'default' : `case ${label}`}: ${body}`).join(' '),
      ),
    block: fc.array(statement, { maxLength: 3 }).map((statements) => statements.join(' ')),
  };
});

/** The text of a function of `a` and `b`. It runs its body twice, so that `break` and `continue` always have a loop. */
export const programs = code`function run(a, b) {
  let c = ${literal}, k = 'p', later = () => {};
  var v;
  const clear = () => { c = null; };
  function either(x) { if (x) return x; ${oneOf('', 'return 1;', 'return x;')} }
  top: for (const round of [1, 2]) { ${block} ${block} log(a?.p, b?.p, c?.p, v?.p); }
  later();
  return [a ?? 1, b ?? 1, c ?? 1, v ?? 1];
}`;

const SHAPES = [
  () => null,
  () => undefined,
  () => 0,
  () => '',
  () => ({ m: () => null }),
  () => ({ p: null, q: 0, m: () => ({}) }),
  () => ({
    p: { p: {}, q: 1 },
    q: {},
    m() {
      this.p = null;
    },
  }),
  (first) => first,
];

/** Functions that make the `this`, `a` and `b` of a run. They may be the same object. */
export const inputs = fc.tuple(fc.nat(SHAPES.length - 1), fc.nat(SHAPES.length - 1));

/** Runs a program on fresh inputs, and gives all that it logged, returned or threw. */
export function trace(program, [first, second], extra = {}) {
  const events = [];
  const self = { p: {}, q: null };
  const a = SHAPES[first](self);
  const b = SHAPES[second](a);
  let [rounds, picks] = [0, 0];
  const globals = {
    ...extra,
    log: (...values) => void events.push(values.map((value) => (value === Object(value) ? 'object' : value))),
    spent: () => ++rounds > 6,
    pick: () => SHAPES[(first + ++picks) % SHAPES.length](b),
    drop: () => [self, a, b].forEach((owner) => owner && Reflect.set(Object(owner), 'p', null)),
    risky(value) {
      if (++picks % 2) throw new RangeError();
      return value;
    },
    // Their names promise what they do not do.
    assert() {},
    fail() {},
  };
  try {
    globals.log(
      ...[
        new Function(...Object.keys(globals), `'use strict'; return ${program}`)(...Object.values(globals)).call(
          self,
          a,
          b,
        ),
      ].flat(),
    );
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    events.push(error.name);
  }
  return events;
}
