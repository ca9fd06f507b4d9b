import type * as t from '@babel/types';

/** How tightly an expression holds together. An operand below the level of its place needs parentheses. */
export const Level = { sequence: 0, assignment: 1, conditional: 2, binary: 3, unary: 15, postfix: 16, call: 17 };

const OPERATORS = [
  '??',
  '||',
  '&&',
  '|',
  '^',
  '&',
  '== != === !==',
  '< > <= >= in instanceof',
  '<< >> >>>',
  '+ -',
  '* / %',
  '**',
];

const BINARY = new Map(
  OPERATORS.flatMap((group, rank) => group.split(' ').map((operator) => [operator, Level.binary + rank] as const)),
);

const TIGHT: ReadonlySet<string> = new Set([
  'ArrayExpression',
  'ArrayPattern',
  'BigIntLiteral',
  'BooleanLiteral',
  'CallExpression',
  'Identifier',
  'Import',
  'JSXElement',
  'JSXFragment',
  'MemberExpression',
  'MetaProperty',
  'NullLiteral',
  'ObjectExpression',
  'ObjectPattern',
  'ParenthesizedExpression',
  'PrivateName',
  'StringLiteral',
  'Super',
  'TaggedTemplateExpression',
  'TemplateLiteral',
  'ThisExpression',
]);

export function levelOf(node: t.Node): number {
  if (TIGHT.has(node.type)) return Level.call;
  switch (node.type) {
    case 'SequenceExpression':
      return Level.sequence;
    case 'ConditionalExpression':
      return Level.conditional;
    case 'BinaryExpression':
    case 'LogicalExpression':
      return BINARY.get(node.operator) ?? Level.sequence;
    case 'AwaitExpression':
    case 'UnaryExpression':
      return Level.unary;
    // `1.a`, `new A.b` and `a?.b.c` do not read a member of `1`, `new A` and `a?.b`.
    case 'NewExpression':
    case 'NumericLiteral':
    case 'OptionalCallExpression':
    case 'OptionalMemberExpression':
    case 'UpdateExpression':
      return Level.postfix;
    // Casts too: they get parentheses wherever an operator could join their type or their operand.
    default:
      return Level.assignment;
  }
}

/** The levels that the left and the right operand must have. */
export function operandLevels(node: t.BinaryExpression | t.LogicalExpression): [number, number] {
  const level = levelOf(node);
  if (node.operator === '**') return [Level.postfix, level];
  // `??` cannot mix with `||` or `&&`.
  const unmixed = BINARY.get('|') as number;
  return node.operator === '??' ? [unmixed, unmixed] : [level, level + 1];
}
