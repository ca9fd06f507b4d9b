// The operators that do not fork.
import type { TSESTree } from '@typescript-eslint/utils';
import { BIGINT, BOOLEAN, NUMBER, STRING, TRUTHY, UNDEFINED } from '../state/kinds';
import { created, UNKNOWN, valueOf, type Value } from '../state/value';
import { overwrite } from './assignments';
import { isComparison } from './comparisons';
import { evaluate, observe, writtenNil } from './expressions';
import type { Frame, Operand } from './frame';

export function evaluateUnary(frame: Frame, node: TSESTree.UnaryExpression): Operand {
  if (node.operator === 'delete') {
    overwrite(frame, node.argument, UNKNOWN);
    return frame.operand(node, created(node, BOOLEAN));
  }
  const argument = evaluate(frame, node.argument);
  if (node.operator === 'void') return frame.operand(node, writtenNil(node, UNDEFINED));
  if (node.operator !== 'typeof') return propagated(frame, frame.operand(node, created(node, NUMBER | BIGINT)));
  const name = frame.operand(node, created(node, TRUTHY, 'string'));
  name.typeOf = argument;
  return name;
}

/** Takes `a + b + c` in a loop, since generated code has sums of any length. */
export function evaluateArithmetic(frame: Frame, whole: TSESTree.BinaryExpression): Operand {
  const joints = [whole];
  for (
    let { left } = whole;
    left.type === 'BinaryExpression' && !isComparison(left);
    left = (left as typeof whole).left
  ) {
    joints.push(left);
  }
  let sum = evaluate(frame, (joints.at(-1) ?? whole).left);
  for (let joint = joints.pop(); joint; joint = joints.pop()) {
    const value = valueOfJoint(joint, sum.value, evaluate(frame, joint.right).value);
    sum = propagated(frame, frame.operand(joint, value));
    observe(frame, joint, sum.value);
  }
  return sum;
}

function valueOfJoint(node: TSESTree.BinaryExpression, left: Value, right: Value): Value {
  if (node.operator !== '+') return created(node, NUMBER | BIGINT);
  const isText = left.shape === 'string' || right.shape === 'string';
  return isText ? created(node, STRING, 'string') : created(node, NUMBER | BIGINT | STRING);
}

/** Inside the macro an operator gives `undefined` when an operand is nil. */
export function propagated(frame: Frame, operand: Operand): Operand {
  const { node, value } = operand;
  if (!frame.file.macro.ruledBy(node) || (node.type === 'TemplateLiteral' && node.expressions.length === 0))
    return operand;
  return frame.operand(node, valueOf(value.kinds | UNDEFINED));
}
