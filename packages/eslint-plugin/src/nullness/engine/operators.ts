// The operators that do not fork.
import type { TSESTree } from '@typescript-eslint/utils';
import { mentionsIn } from '../correlation/mentions';
import { isSettled } from '../correlation/settled';
import { BIGINT, BOOLEAN, NIL, NUMBER, STRING, TRUTHY, UNDEFINED } from '../state/kinds';
import { created, UNKNOWN, valueOf, withDoubt, type Value } from '../state/value';
import type { Operand } from '../view/view';
import { overwrite } from './assignments';
import { isComparison } from './comparisons';
import { evaluate, observe, writtenNil } from './expressions';
import type { Frame } from './frame';
import { testForNil } from './narrowing';

export function evaluateUnary(frame: Frame, node: TSESTree.UnaryExpression): Operand {
  if (node.operator === 'delete') {
    overwrite(frame, node.argument, UNKNOWN);
    return frame.operand(node, created(node, BOOLEAN));
  }
  const argument = evaluate(frame, node.argument);
  if (node.operator === 'void') return frame.operand(node, writtenNil(frame, node, UNDEFINED));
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
    if (joint.operator === '&') testWithoutStopping(frame, sum, joint.right);
    const converts = CONVERTING.has(joint.operator);
    if (converts) convert(frame, sum);
    const right = evaluate(frame, joint.right);
    if (converts) convert(frame, right);
    const value = valueOfJoint(joint, sum.value, right.value);
    sum = propagated(frame, frame.operand(joint, value));
    observe(frame, joint, sum.value);
  }
  return sum;
}

const CONVERTING: ReadonlySet<string> = new Set(['+', '-', '*', '/', '%', '**']);

/** The code makes a number or a text of the operand, which for nil is seldom the one that was meant. */
export function convert(frame: Frame, operand: Operand): void {
  const { node, value } = operand;
  if (!value.doubt || frame.inquiry.about !== 'findings' || frame.file.macro.ruledBy(node)) return;
  const doubt = frame.file.sources.converted(frame, operand);
  if (doubt && !isSettled(frame, operand, value.doubt)) frame.report({ subject: node, doubt, kinds: value.kinds });
}

/** `a & a.b` is meant as a guard, but evaluates its right side whatever the left is. */
function testWithoutStopping(frame: Frame, left: Operand, right: TSESTree.Node): void {
  const { path, value, node } = left;
  const isGuard =
    path &&
    mentionsIn(frame, right).written.some((other) => other.startsWith(path.signature) && other !== path.signature);
  if (!isGuard || !(value.kinds & NIL)) return;
  frame.store = frame.record(frame.store, path, withDoubt(value, testForNil(frame, left, node, NIL)));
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
