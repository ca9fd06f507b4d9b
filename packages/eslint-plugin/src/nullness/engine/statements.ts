import type { TSESTree } from '@typescript-eslint/utils';
import { enclosing } from '../../ast/enclosing';
import type { FunctionNode } from '../../ast/functions';
import { lastName } from '../../ast/names';
import { isLoop } from '../../ast/node-types';
import type { Step } from '../flow/graph';
import type { Exits } from '../flow/solve';
import { targetWhenTrue } from '../flow/steps';
import type { Doubt } from '../state/doubt';
import { STRING, UNDEFINED } from '../state/kinds';
import { merge } from '../state/merge';
import { EMPTY, type Store } from '../state/store';
import { created, doubted, UNKNOWN, valueOf, type Value } from '../state/value';
import { callTaking } from '../syntax/callee';
import { bind } from './assignments';
import { equate, isComparison } from './comparisons';
import { branch } from './conditions';
import { evaluate, iterate } from './expressions';
import type { Frame } from './frame';

type Loop = TSESTree.ForInStatement | TSESTree.ForOfStatement;

/** What is known when the function starts. */
export function initialStore(frame: Frame): Store {
  const { node } = frame.graph;
  let store = EMPTY.withTrail(frame.outer?.captures.get(node)?.trail);
  // `keys.forEach((key) => …)` vouches for `keys` as a loop over it would.
  const call = callTaking(node);
  if (call?.callee.type === 'MemberExpression') store = frame.passed(call.callee, 'vouched', store);
  for (const binding of frame.file.bindings.hoistedIn(node)) {
    if (binding.definition)
      store = frame.record(store, frame.paths.root(binding), unassigned(frame, binding.definition.name));
  }
  return store;
}

/** Runs a step on `frame.store`. */
export function runStep(frame: Frame, step: Step): Exits {
  if (step.kind === 'condition') return branch(frame, step.node);
  if (step.kind === 'case') {
    const exits = matchCase(frame, step.node);
    if (targetWhenTrue(step.node)) return exits;
    frame.store = merge(exits.whenTrue, exits.whenFalse);
  } else if (step.kind === 'barrier') {
    frame.store = frame.store.blank();
    frame.couldThrow();
  } else if (step.kind === 'perhaps') {
    frame.store = frame.store.presumedDead();
  } else {
    runStraight(frame, step);
  }
  return { whenTrue: frame.store, whenFalse: frame.store };
}

function runStraight(frame: Frame, { kind, node, handler }: Step): void {
  switch (node.type) {
    case 'VariableDeclarator':
      return declare(frame, node);
    case 'ReturnStatement':
      if (node.argument) frame.operands.set(node, evaluate(frame, node.argument));
      return;
    case 'ThrowStatement':
      evaluate(frame, node.argument);
      return frame.mayThrow();
    case 'TryStatement':
      return frame.couldThrow();
    case 'CatchClause':
      frame.couldThrow();
      if (node.param) bind(frame, node.param, frame.operand(node.param, UNKNOWN));
      return;
    case 'BreakStatement':
    case 'ContinueStatement':
      return jump(frame, node, handler);
  }
  if (kind === 'parameter') return receive(frame, node);
  if (kind === 'element') return takeElement(frame, node.parent as Loop);
  const operand = evaluate(frame, node);
  if (kind === 'collection' && node.parent?.type === 'ForOfStatement') iterate(frame, node.parent, operand);
  if (kind === 'discriminant') frame.store = frame.passed(node, 'mixed');
  if (kind === 'discriminant' || node.parent === frame.graph.node) frame.operands.set(node, operand);
}

function unassigned(frame: Frame, name: TSESTree.Node): Value {
  return valueOf(UNDEFINED, frame.file.sources.unassigned(frame, name));
}

function declare(frame: Frame, { id, init, definite, parent }: TSESTree.VariableDeclarator): void {
  if (init) bind(frame, id, evaluate(frame, init));
  else if (definite || parent.declare) bind(frame, id, frame.operand(id, UNKNOWN));
  else if (parent.kind !== 'var') bind(frame, id, frame.operand(id, unassigned(frame, id)));
}

function receive(frame: Frame, parameter: TSESTree.Node): void {
  const { file, paths } = frame;
  const doubt = doubtOfParameter(frame, parameter);
  if (parameter.type === 'Identifier' && doubt?.unless) {
    const variable = paths.root(file.bindings.of(doubt.unless.variable));
    const waiting = (frame.waiting ??= new Map());
    waiting.set(variable, [...(waiting.get(variable) ?? []), paths.root(file.bindings.of(parameter))]);
  }
  const isPlain = parameter.type === 'Identifier' && !doubt && !file.types;
  if (!isPlain) bind(frame, parameter, frame.operand(parameter, doubted(doubt)));
}

/** The `user` of `load().then((user) => …)` is what the promise gives. */
function doubtOfParameter(frame: Frame, parameter: TSESTree.Node): Doubt | undefined {
  const func = frame.graph.node as FunctionNode;
  const call = func.params[0] === parameter ? callTaking(func) : undefined;
  const isResolved =
    call?.callee.type === 'MemberExpression' && lastName(call.callee) === 'then' && call.arguments[0] === func;
  const { sources } = frame.file;
  const resolved = isResolved ? sources.resolved(frame, (call.callee as TSESTree.MemberExpression).object) : undefined;
  return resolved ?? sources.parameter(frame, parameter);
}

function takeElement(frame: Frame, loop: Loop): void {
  const { left, right } = loop;
  if (loop.type === 'ForOfStatement') frame.runOtherCode('elsewhere');
  frame.store = frame.passed(right, 'vouched');
  const target = left.type === 'VariableDeclaration' ? left.declarations[0].id : left;
  const value = loop.type === 'ForInStatement' ? created(left, STRING, 'string') : UNKNOWN;
  bind(frame, target, frame.operand(target, value));
}

function matchCase(frame: Frame, test: TSESTree.Node): Exits {
  const { discriminant } = (test.parent as TSESTree.SwitchCase).parent;
  if (discriminant.type === 'Literal' && discriminant.value === true) {
    // A case that is truthy but not `true` does not match.
    const { whenTrue, whenFalse } = branch(frame, test);
    return { whenTrue, whenFalse: isComparison(test) ? whenFalse : merge(whenFalse, whenTrue.presumedDead()) };
  }
  const candidate = evaluate(frame, test);
  const subject = frame.operands.get(discriminant) ?? frame.operand(discriminant, UNKNOWN);
  const exits = { whenTrue: frame.passed(discriminant, true), whenFalse: frame.passed(discriminant, false) };
  return equate(frame, exits, subject, candidate, true, test);
}

/** The graph takes a `break` or `continue` past a `finally` block, and not through it. */
function jump(frame: Frame, node: TSESTree.Node, handler: Step['handler']): void {
  for (let outer = handler; outer; outer = outer.outer) {
    if (outer.kind !== 'finally' || !leaves(node, outer.statement)) continue;
    frame.mayThrow();
    frame.store = frame.store.blank().presumedDead();
    return;
  }
}

function leaves(jumping: TSESTree.Node, statement: TSESTree.Node): boolean {
  const { label, type } = jumping as TSESTree.BreakStatement | TSESTree.ContinueStatement;
  const isTarget = (node: TSESTree.Node): boolean =>
    label
      ? node.type === 'LabeledStatement' && node.label.name === label.name
      : isLoop(node) || (node.type === 'SwitchStatement' && type === 'BreakStatement');
  return enclosing(jumping, (node) => node === statement || isTarget(node)) === statement;
}
