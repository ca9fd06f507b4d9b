// Expressions that fork: conditions, `&&`, `||`, `??` and `?:`.
import type { TSESTree } from '@typescript-eslint/utils';
import { lastName } from '../../ast/names';
import type { Exits } from '../flow/solve';
import { TYPE_TESTS } from '../models/calls';
import { PRESENCE_TESTS } from '../models/collections';
import { BOOLEAN, FALSY, NIL, NOT_NIL, TRUTHY } from '../state/kinds';
import { merge, Merge } from '../state/merge';
import { DEAD, type Store } from '../state/store';
import { created, joinValues, NOTHING, restrict, withDoubt, type Value } from '../state/value';
import type { Call, Operand } from '../view/view';
import { compare, equate, isComparison } from './comparisons';
import { evaluate, observe } from './expressions';
import type { Frame } from './frame';
import { lookupPath } from './lookups';
import { narrow, testForNil, trust, trustPath } from './narrowing';

/** The stores in which an expression is truthy and falsy, and its value. */
export interface Branches extends Exits {
  readonly value: Value;
}

/** Evaluates the operand that gives a forking expression its value: as a condition, or as a plain value. */
type Arm = (frame: Frame, node: TSESTree.Node) => Branches;

/** Evaluates an expression whose truth is tested. */
export function branch(frame: Frame, node: TSESTree.Node): Branches {
  frame.file.descend(node);
  const branches = branchOn(frame, node);
  frame.file.ascend();
  if (branches.whenTrue !== DEAD || branches.whenFalse !== DEAD) frame.observed?.set(node, branches.value);
  return branches;
}

function branchOn(frame: Frame, node: TSESTree.Node): Branches {
  if (node.type === 'UnaryExpression' && node.operator === '!') {
    const { whenTrue, whenFalse } = branch(frame, node.argument);
    return { whenTrue: whenFalse, whenFalse: whenTrue, value: created(node, BOOLEAN) };
  }
  if (node.type === 'LogicalExpression') return logical(frame, node, branch);
  if (node.type === 'ConditionalExpression') return conditional(frame, node, branch);
  if (isComparison(node)) return { ...compare(frame, node), value: created(node, BOOLEAN) };
  if (node.type !== 'SequenceExpression') return testTruth(frame, node);
  for (const expression of node.expressions.slice(0, -1)) evaluate(frame, expression);
  return branch(frame, node.expressions.at(-1) ?? node);
}

/** The value of a forking expression that is not itself a condition. */
export function evaluateFork(frame: Frame, node: TSESTree.Node): Operand {
  let branches: Branches;
  if (node.type === 'LogicalExpression') branches = logical(frame, node, plainArm);
  else if (node.type === 'ConditionalExpression') branches = conditional(frame, node, plainArm);
  else branches = branchOn(frame, node);
  frame.store = merge(branches.whenTrue, branches.whenFalse);
  return frame.operand(node, branches.value);
}

function plainArm(frame: Frame, node: TSESTree.Node): Branches {
  const { value } = evaluate(frame, node);
  return { whenTrue: frame.store, whenFalse: frame.store, value };
}

function testTruth(frame: Frame, node: TSESTree.Node): Branches {
  const operand = evaluate(frame, node);
  const { value } = operand;
  // What a call gives may be tested for being false or empty, so only a model speaks for it.
  const doubt = operand.call && !value.doubt ? undefined : testForNil(frame, operand, node, NIL);
  const exits = {
    whenTrue: narrow(frame, frame.passed(node, true), operand, TRUTHY, node),
    whenFalse: narrow(frame, frame.passed(node, false), operand, FALSY, node, doubt),
  };
  const { call } = operand.chain?.end ?? operand;
  return {
    ...(call ? askedBy(frame, node, call, exits) : exits),
    value: doubt && value.kinds & NIL && !value.doubt ? withDoubt(value, doubt) : value,
  };
}

/** What the answer of a call says about its arguments. */
function askedBy(frame: Frame, node: TSESTree.Node, call: Call, exits: Exits): Exits {
  const { name, callee, args } = call;
  const [first, second] = args;
  const { whenTrue, whenFalse } = exits;
  if (first && callee.path?.binding.isGlobal) {
    if (name === 'Object.is' && second) return equate(frame, exits, first, second, true, node);
    if (name === 'Boolean' || TYPE_TESTS.test(name)) {
      return { whenTrue: narrow(frame, whenTrue, first, TRUTHY, node), whenFalse };
    }
  }
  const finder = PRESENCE_TESTS.get(lastName(callee.node));
  if (finder) return { whenTrue: trustPath(frame, whenTrue, lookupPath(frame, finder, call)), whenFalse };
  // `isUser(x)` or `isEmpty(x)`: either answer may be the one that rules out nil.
  return {
    whenTrue: args.reduce((store, argument) => trust(frame, store, argument), whenTrue),
    whenFalse: args.reduce((store, argument) => trust(frame, store, argument), whenFalse),
  };
}

/** Takes a run of one operator, `a && b && c`, in a loop. */
function logical(frame: Frame, whole: TSESTree.LogicalExpression, arm: Arm): Branches {
  const { operator } = whole;
  const joints = [whole];
  for (let { left } = whole; left.type === 'LogicalExpression' && left.operator === operator; left = left.left) {
    joints.push(left);
  }

  const start = frame.file.now();
  const stops = new Merge();
  let stopped = NOTHING;
  let operand: TSESTree.Node = (joints.at(-1) ?? whole).left;
  let prefix: TSESTree.Node | undefined;
  for (let joint = joints.pop(); joint; joint = joints.pop()) {
    const { whenTrue, whenFalse, value } = operator === '??' ? testNil(frame, operand) : branch(frame, operand);
    if (prefix) observe(frame, prefix, joinValues(stopped, value, stops.fork));
    const [stop, next] = operator === '&&' ? [whenFalse, whenTrue] : [whenTrue, whenFalse];
    stops.add(stop);
    if (stop !== DEAD) stopped = joinValues(stopped, restrict(value, STOPS_AT[operator]), stops.fork);
    frame.store = next;
    [prefix, operand] = [joint, joint.right];
  }

  const last = arm(frame, operand);
  const isReached = last.whenTrue !== DEAD || last.whenFalse !== DEAD;
  const value = joinValues(stopped, isReached ? last.value : NOTHING, stops.fork);
  if (arm === plainArm) {
    const store = stops.add(last.whenTrue).result();
    return { whenTrue: store, whenFalse: store, value };
  }
  const mixed = (store: Store): Store => frame.passed(whole, 'mixed', stops.add(store).result(), start);
  if (operator === '&&') return { whenTrue: last.whenTrue, whenFalse: mixed(last.whenFalse), value };
  const whenFalse = operator === '??' ? merge(stops.result(), last.whenFalse) : last.whenFalse;
  return { whenTrue: mixed(last.whenTrue), whenFalse, value };
}

const STOPS_AT = { '&&': FALSY, '||': TRUTHY, '??': NOT_NIL };

/** The left side of `??`. It counts as true when it is not nil. */
function testNil(frame: Frame, node: TSESTree.Node): Branches {
  const operand = evaluate(frame, node);
  const doubt = testForNil(frame, operand, node, NIL);
  return {
    whenTrue: narrow(frame, frame.passed(node, true), operand, NOT_NIL, node),
    whenFalse: narrow(frame, frame.passed(node, false), operand, NIL, node, doubt),
    value: operand.value,
  };
}

/** Takes a ladder, `a ? b : c ? d : e`, in a loop. */
function conditional(frame: Frame, whole: TSESTree.ConditionalExpression, arm: Arm): Branches {
  const rungs: [TSESTree.Node, Branches][] = [];
  let rest: TSESTree.Node = whole;
  for (; rest.type === 'ConditionalExpression'; rest = rest.alternate) {
    const { whenTrue, whenFalse } = branch(frame, rest.test);
    frame.store = whenTrue;
    rungs.push([rest, arm(frame, rest.consequent)]);
    frame.store = whenFalse;
  }
  return rungs.reduceRight(
    (alternate, [node, consequent]) => {
      const both = joinBranches(consequent, alternate);
      if (both.value !== NOTHING) frame.observed?.set(node, both.value);
      return both;
    },
    arm(frame, rest),
  );
}

function joinBranches(a: Branches, b: Branches): Branches {
  const paths = new Merge().add(a.whenTrue).add(b.whenTrue);
  const whenTrue = paths.result();
  const isPlain = a.whenTrue === a.whenFalse && b.whenTrue === b.whenFalse;
  return {
    whenTrue,
    whenFalse: isPlain ? whenTrue : merge(a.whenFalse, b.whenFalse),
    value: joinValues(reachedValue(a), reachedValue(b), paths.fork),
  };
}

function reachedValue({ whenTrue, whenFalse, value }: Branches): Value {
  return whenTrue === DEAD && whenFalse === DEAD ? NOTHING : value;
}
