import { parseSync, traverse } from '@babel/core';

const TIGHT = new Set(['Identifier', 'MemberExpression', 'CallExpression']);

/** Text to put before and after an expression. None changes its value. */
const CASTS = [
  ['(', ')'],
  ['((', '))'],
  ['(', ')!'],
  ['((', ') as any)'],
  ['((', ') satisfies unknown)'],
  ['(<any>(', '))'],
  ['(<any><unknown>(', ')!)'],
  ['(\n(', ') as Array<Array<\n1>>\n)'],
];

/**
 * Puts casts, non-null marks and parentheses around the expressions of a function body, `nil` and `nil.must` included.
 *
 * @param dice Numbers that choose, in turn, what each expression gets.
 */
export function withCasts(body, dice) {
  const marks = [];
  let turn = 0;
  traverse(parseSync(body, { configFile: false, parserOpts: { allowReturnOutsideFunction: true } }), {
    Expression(path) {
      const { node, key, listKey, parent } = path;
      if (key === 'quasi' || (node.type === 'Identifier' && !path.isReferencedIdentifier())) return;
      const roll = dice[turn++ % dice.length];
      const isTight = TIGHT.has(node.type) && parent.type !== 'NewExpression';
      const bare = [...(isTight ? [['', '!']] : []), ...(isTight && listKey ? [['<any>', ' as any']] : [])];
      const cast = [...CASTS, ...bare][roll];
      if (!cast) return;
      // Outer expressions are visited first, so they open first and close last.
      marks.push({ at: node.start, order: turn, text: cast[0] }, { at: node.end, order: -turn, text: cast[1] });
    },
  });
  return marks
    .sort((a, b) => b.at - a.at || b.order - a.order)
    .reduce((text, mark) => text.slice(0, mark.at) + mark.text + text.slice(mark.at), body);
}

/** Messages quote arguments and keys as written, casts and all. */
export function withoutCasts(text) {
  return text.replace(/as any|satisfies unknown|as Array<Array<\\*n1>>|<any>|<unknown>|\\+n|[()! ]/g, '');
}
