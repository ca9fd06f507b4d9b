// Builders for the nodes that the macro emits. These shapes are the same in Babel 7 and 8, and plain literals skip
// the validation in Babel's own builders, which a chain would pay some twenty times over.
import type * as t from '@babel/types';
import { moveComments } from '../chain/comments';
import { unwrap } from '../usage/syntax';

export type Argument = t.CallExpression['arguments'][number];

export function id(name: string): t.Identifier {
  return { type: 'Identifier', name };
}

export function string(value: string): t.StringLiteral {
  return { type: 'StringLiteral', value };
}

export function number(value: number): t.NumericLiteral {
  return { type: 'NumericLiteral', value };
}

export function boolean(value: boolean): t.BooleanLiteral {
  return { type: 'BooleanLiteral', value };
}

export function nullLiteral(): t.NullLiteral {
  return { type: 'NullLiteral' };
}

/** `void 0`, which no binding can shadow. */
export function voidZero(): t.UnaryExpression {
  return { type: 'UnaryExpression', operator: 'void', prefix: true, argument: number(0) };
}

export function thisExpression(): t.ThisExpression {
  return { type: 'ThisExpression' };
}

export function array(elements: Argument[]): t.ArrayExpression {
  return { type: 'ArrayExpression', elements: elements as t.ArrayExpression['elements'] };
}

export function property(name: string, value: t.ObjectProperty['value']): t.ObjectProperty {
  return { type: 'ObjectProperty', key: id(name), value, computed: false, shorthand: false };
}

export function object(...properties: t.ObjectProperty[]): t.ObjectExpression {
  return { type: 'ObjectExpression', properties };
}

export function member(owner: t.Expression, key: t.MemberExpression['property'], computed = false): t.MemberExpression {
  return { type: 'MemberExpression', object: owner, property: key, computed };
}

export function call(callee: t.Expression, args: Argument[]): t.CallExpression {
  return { type: 'CallExpression', callee, arguments: args };
}

export function arrow(
  params: t.ArrowFunctionExpression['params'],
  body: t.Expression | t.BlockStatement,
): t.ArrowFunctionExpression {
  return { type: 'ArrowFunctionExpression', params, body, async: false, expression: body.type !== 'BlockStatement' };
}

export function binary(
  operator: t.BinaryExpression['operator'],
  left: t.Expression,
  right: t.Expression,
): t.BinaryExpression {
  return { type: 'BinaryExpression', operator, left, right };
}

export function logical(
  operator: t.LogicalExpression['operator'],
  left: t.Expression,
  right: t.Expression,
): t.LogicalExpression {
  return { type: 'LogicalExpression', operator, left, right };
}

export function conditional(
  test: t.Expression,
  consequent: t.Expression,
  alternate: t.Expression,
): t.ConditionalExpression {
  return { type: 'ConditionalExpression', test, consequent, alternate };
}

export function assign(left: t.AssignmentExpression['left'], right: t.Expression): t.AssignmentExpression {
  return { type: 'AssignmentExpression', operator: '=', left, right };
}

/** `name = value`, for a variable of ours. */
export function store(name: string, value: t.Expression): t.AssignmentExpression {
  return assign(id(name), unnamed(value));
}

/** Keeps an anonymous function or class from taking the name of the variable or property that it is put in. */
export function unnamed(value: t.Expression): t.Expression {
  return TAKES_NAME.has(unwrap(value).type) ? detached(value) : value;
}

const TAKES_NAME = new Set(['ArrowFunctionExpression', 'FunctionExpression', 'ClassExpression']);

/** `(0, value)` */
export function detached(value: t.Expression): t.Expression {
  return sequence([number(0)], value);
}

/** Runs `effects` and then gives `value`. */
export function sequence(effects: t.Expression[], value: t.Expression): t.Expression {
  return effects.length === 0 ? value : { type: 'SequenceExpression', expressions: [...effects, value] };
}

export function block(body: t.Statement[]): t.BlockStatement {
  return { type: 'BlockStatement', body, directives: [] };
}

export function returning(argument: t.Expression): t.BlockStatement {
  return block([{ type: 'ReturnStatement', argument }]);
}

/** The statements of a body, to add to. An arrow that has none gets a block. */
export function statementsOf(node: t.Function | t.StaticBlock): t.Statement[] {
  if (Array.isArray(node.body)) return node.body;
  if (node.body.type === 'BlockStatement') return node.body.body;
  const body = returning(node.body);
  Object.assign(node, { body, expression: false });
  return body.body;
}

export function declarator(target: t.VariableDeclarator['id'], init?: t.Expression): t.VariableDeclarator {
  return { type: 'VariableDeclarator', id: target, init: init ?? null };
}

export function declaration(
  kind: t.VariableDeclaration['kind'],
  declarations: t.VariableDeclarator[],
): t.VariableDeclaration {
  return { type: 'VariableDeclaration', kind, declarations };
}

/** Points the source map for `node` at `origin`. */
export function locate<Node extends t.Node>(node: Node, origin: t.Node): Node {
  node.loc = origin.loc;
  return node;
}

/** Makes `node` the heir of `original`, with its place in the source and its comments. */
export function inherit<Node extends t.Node>(node: Node, original: t.Node): Node {
  moveComments(original, node);
  return locate(node, original);
}
