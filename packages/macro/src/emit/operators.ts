// Each function copies the operator's node and leaves the original as written, for the text of messages.
import type * as t from '@babel/types';
import { isConstant } from '../chain/operators';
import type { Guard } from './guard';
import type { Lowering } from './lowering';

/** `a * b`, `-a`, `${a}`, `k in a`: the operands join the guard, so a nil one breaks the operation. */
export function lowerPropagate(node: t.Expression, guard: Guard, lowering: Lowering): t.Expression {
  if (node.type === 'UnaryExpression') return { ...node, argument: lowering.require(node.argument, guard) };
  if (node.type === 'TemplateLiteral') return lowerTemplate(node, guard, lowering);
  const operation = node as t.BinaryExpression;
  const left =
    operation.operator === 'in'
      ? keyOperand(operation.left, guard, lowering)
      : lowering.keep(operation.left as t.Expression, guard);
  return { ...operation, left, right: lowering.require(operation.right, guard) };
}

/** `a ?? b`, `a ? b : c`, `a, b`. The break of an operand is the break of the whole only where its nil is the result. */
export function lowerSelect(node: t.Expression, lowering: Lowering): t.Expression {
  if (node.type === 'LogicalExpression') {
    const left = (node.operator === '&&' ? lowering : lowering.aside).value(node.left);
    return { ...node, left, right: lowering.value(node.right) };
  }
  if (node.type === 'ConditionalExpression') {
    const test = lowering.aside.value(node.test);
    return { ...node, test, consequent: lowering.value(node.consequent), alternate: lowering.value(node.alternate) };
  }
  const { expressions } = node as t.SequenceExpression;
  const last = expressions.length - 1;
  return {
    ...(node as t.SequenceExpression),
    expressions: expressions.map((operand, index) => (index === last ? lowering : lowering.aside).value(operand)),
  };
}

/** `a === b`, `!a`, `await a`: the operator runs on whatever its operands give. */
export function lowerApply(node: t.Expression, lowering: Lowering): t.Expression {
  if (node.type === 'AwaitExpression') return { ...node, argument: lowering.value(node.argument) };
  if (node.type === 'BinaryExpression') {
    return { ...node, left: operand(node.left as t.Expression, lowering), right: operand(node.right, lowering) };
  }
  const unary = node as t.UnaryExpression | t.YieldExpression;
  return unary.argument ? { ...unary, argument: operand(unary.argument, lowering) } : unary;
}

/** A constant is what the author compares with, so no form takes it for nil. */
function operand(node: t.Expression, lowering: Lowering): t.Expression {
  return isConstant(node) ? node : lowering.aside.value(node);
}

function keyOperand(key: t.BinaryExpression['left'], guard: Guard, lowering: Lowering): t.BinaryExpression['left'] {
  if (key.type === 'PrivateName' || isConstant(key)) return key;
  return guard.hold(lowering.aside.value(key), lowering.site.temporaries.take());
}

/** A template turns each value into a string before it evaluates the next, so the strings are what is held. */
function lowerTemplate(node: t.TemplateLiteral, guard: Guard, lowering: Lowering): t.TemplateLiteral {
  const { temporaries } = lowering.site;
  const last = node.expressions.length - 1;
  const expressions = node.expressions.map((part, index) => {
    const value = temporaries.borrow(() => lowering.require(part as t.Expression, guard));
    return index === last || isConstant(part) ? value : guard.hold(toText(value), temporaries.take());
  });
  return { ...node, expressions };
}

function toText(value: t.Expression): t.TemplateLiteral {
  const empty = (tail: boolean): t.TemplateElement => ({
    type: 'TemplateElement',
    value: { raw: '', cooked: '' },
    tail,
  });
  return { type: 'TemplateLiteral', quasis: [empty(false), empty(true)], expressions: [value] };
}
