// Random expressions as small trees, and their source text.
import fc from 'fast-check';
import { VARIABLES } from './world.mjs';

const pick = (...values) => fc.constantFrom(...values);
const node = (type, fields) => fc.record({ type: fc.constant(type), ...fields });
const weighted = (...pairs) => fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

export const PROPAGATING = ['+', '-', '*', '/', '%', '**', '&', '|', '^', '<<', '>>>', '<', '<=', '>', '>=', 'in'];
const ALL_FORMS = ['nil', 'must', 'probe', 'strict', 'using', 'let', 'forward', 'scope'];

/**
 * @param native Keep to what `?.` and `??` can say.
 * @returns A function from a form's name to the arbitrary for a use of it.
 */
export function uses({ native = false, depth = 2 } = {}) {
  const variable = node('variable', { name: pick(...VARIABLES) });
  const leaf = weighted([5, variable], [1, node('literal', { value: pick(0, 2, '', 'k', false, null) })]);

  function level(inner, argument) {
    const args = fc.array(argument, { maxLength: 2 });
    const name = node('member', { name: pick('x', 'y', 'call') });
    const index = node('member', { key: argument });
    const link = weighted(
      [6, name],
      [2, index],
      [3, node('call', { args })],
      ...(native
        ? []
        : [
            [1, node('new', { args })],
            [1, node('tag', { args })],
          ]),
    );
    const links = (maxLength) => fc.array(link, { minLength: 1, maxLength });
    const join = ([root, ...rest]) => rest.flat().reduce((subject, each) => ({ ...each, subject }), root);
    const chain = fc.tuple(weighted([4, variable], [1, inner]), links(4)).map(join);
    const target = fc.tuple(variable, links(2), weighted([3, name], [1, index])).map(join);
    // V8 converts the key of a compound assignment twice, which no interpreter needs to copy.
    const namedTarget = fc.tuple(variable, links(2), name).map(join);
    const operand = weighted([3, chain], [2, inner]);

    const expression = weighted(
      [8, chain],
      [3, node('logical', { operator: pick('??', '||', '&&'), left: operand, right: operand })],
      [1, node('conditional', { test: operand, left: operand, right: operand })],
      [1, node('sequence', { left: operand, right: operand })],
      [1, node('delete', { target })],
      [1, node('binary', { operator: pick('===', '!==', '==', '!='), left: operand, right: operand })],
      [1, node('unary', { operator: pick('!', 'typeof', 'void'), operand })],
      ...(native
        ? []
        : [
            [3, node('binary', { operator: pick(...PROPAGATING), left: operand, right: operand })],
            [1, node('unary', { operator: pick('-', '+', '~'), operand: chain })],
            [1, node('template', { parts: fc.array(operand, { minLength: 1, maxLength: 3 }) })],
            [1, node('assign', { operator: pick('='), target, value: argument })],
            [1, node('assign', { operator: pick('+=', '??='), target: namedTarget, value: argument })],
            [1, node('increment', { target: namedTarget })],
          ]),
    );

    const fields = {
      nil: { chain: expression, last: optional(argument) },
      must: { chain: expression, last: optional(argument) },
      probe: { chain: expression },
      strict: { chain: expression, last: optional(argument) },
      using: { chain: expression, last: optional(argument) },
      let: { chains: fc.array(expression, { minLength: 1, maxLength: 3 }) },
      forward: { chain },
      scope: { chain: expression },
    };
    const use = (form) => node('use', { form: fc.constant(form), ...fields[form] });
    const anyUse = fc.oneof(...(native ? ['nil'] : ALL_FORMS).map(use));
    const plainMember = fc.tuple(variable, name).map(join);
    return {
      use,
      inner: weighted([3, leaf], [3, expression], [1, anyUse]),
      argument: weighted([5, leaf], [1, plainMember], [2, anyUse]),
    };
  }

  let current = level(leaf, leaf);
  for (let count = 1; count < depth; count++) current = level(current.inner, current.argument);
  return current.use;
}

export const isLink = ({ type }) => ['member', 'call', 'new', 'tag'].includes(type);

/**
 * The source of an expression.
 *
 * @param native Write `?.` and `??` in place of each `nil(…)`.
 * @param guarded With `native`: whether this is inside such a call.
 */
export function print(tree, native = false, guarded = false) {
  const plain = (child) => print(child, native);
  const same = (child) => print(child, native, guarded);
  const operand = (child) => (isLink(child) || child.type === 'variable' ? same(child) : `(${same(child)})`);
  const subject = () => (tree.subject.type === 'use' && !native ? same(tree.subject) : operand(tree.subject));
  const list = (args) => args.map(plain).join(', ');
  const mark = guarded ? '?.' : '';

  switch (tree.type) {
    case 'variable':
      return tree.name;
    case 'literal':
      return JSON.stringify(tree.value);
    case 'member':
      return tree.key ? `${subject()}${mark}[${plain(tree.key)}]` : `${subject()}${mark || '.'}${tree.name}`;
    case 'call':
      return `${subject()}${mark}(${list(tree.args)})`;
    case 'new':
      return `new (${same(tree.subject)})(${list(tree.args)})`;
    case 'tag':
      return `${subject()}\`${tree.args.map((each) => `s\${${plain(each)}}`).join('')}\``;
    case 'logical':
    case 'binary':
      return `${operand(tree.left)} ${tree.operator} ${operand(tree.right)}`;
    case 'conditional':
      return `${operand(tree.test)} ? ${operand(tree.left)} : ${operand(tree.right)}`;
    case 'sequence':
      return `(${operand(tree.left)}, ${operand(tree.right)})`;
    case 'unary':
      return `${tree.operator} ${operand(tree.operand)}`;
    case 'template':
      return `\`${tree.parts.map((part) => `<\${${same(part)}}`).join('')}\``;
    case 'delete':
      return `delete ${same(tree.target)}`;
    case 'assign':
      return `${same(tree.target)} ${tree.operator} ${plain(tree.value)}`;
    case 'increment':
      return `${same(tree.target)}++`;
    case 'use':
      if (!native) return printUse(tree, list);
      return `(0, (${print(tree.chain, true, true)})${tree.last ? ` ?? (${plain(tree.last)})` : ''})`;
  }
}

function printUse({ form, chain, chains, last }, list) {
  const args = list(chains ?? (last ? [chain, last] : [chain]));
  if (form === 'nil') return `nil(${args})`;
  if (form === 'using') return `nil.using(isBlank, ${args})`;
  // nil.let calls the function, so that the call is no link of a chain around it.
  if (form === 'scope') return `nil.let(0, nil.scope(() => ${args}))`;
  return form === 'let' || form === 'forward' ? `nil.${form}(${args}, note)` : `nil.${form}(${args})`;
}
