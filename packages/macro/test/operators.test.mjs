import { expect } from 'chai';
import { forEachWay } from './support/compile.mjs';

const fail = () => expect.fail('this should not run');

forEachWay('operators inside nil', ({ value }) => {
  const o = { price: 3, n: null, first: 'Ada', zero: 0 };

  it('breaks the whole operation on a nil operand, and runs no later one', () => {
    const broken = [
      'o.price * o.qty',
      'o.n >= 0',
      '-o.n',
      '~o.qty',
      '`${o.first} ${o.last}`',
      "'k' in o.n",
      'o.qty + fail()',
      '(o.qty * 2).toFixed(1)',
    ];
    for (const code of broken) expect(value(`nil(${code})`, { o, fail }), code).to.equal(undefined);
  });

  it('computes as usual when no operand is nil', () => {
    expect(
      value("[nil(o.price * o.zero + 1), nil(`${o.first}!`), nil('n' in o), nil(o.zero < o.price, 'd')]", { o }),
    ).to.deep.equal([1, 'Ada!', true, true]);
  });

  it('runs equality, !, typeof, void and instanceof on whatever each operand gives', () => {
    const code =
      '[nil(a.b == null), nil(a.b !== undefined), nil(!a.b), nil(typeof a.b), nil(void a.b, 1), nil(a.b instanceof Map), nil(typeof undeclared), nil(a.b in o)]';
    expect(value(code, { a: null, o })).to.deep.equal([true, false, true, 'undefined', 1, false, 'undefined', false]);
  });

  it('guards each operand of ??, ||, &&, ?: and the comma by itself', () => {
    const code =
      '[nil(a.x ?? o.price), nil(a.x || a.y, 1), nil(o.zero && a.x), nil(a.x ? fail() : o.first), nil((a.x, o.price))]';
    expect(value(code, { a: null, o, fail })).to.deep.equal([3, 1, 0, 'Ada', 3]);
  });
});
