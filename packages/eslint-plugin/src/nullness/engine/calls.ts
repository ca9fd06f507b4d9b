import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '../../ast/functions';
import { importedAs } from '../../ast/imported';
import type { Link } from '../../ast/links';
import { lastName } from '../../ast/names';
import { unwrap } from '../../ast/wrappers';
import { isSettled } from '../correlation/settled';
import { ANNOUNCING, ASSERTION_MODULES, REJECTING } from '../models/calls';
import { GLOBAL_RESULTS, METHOD_RESULTS } from '../models/results';
import { SUPPLIERS } from '../models/collections';
import { TRUTHY } from '../state/kinds';
import { merge } from '../state/merge';
import { created, doubted, UNKNOWN, type Value } from '../state/value';
import { calleeName } from '../syntax/callee';
import type { Call, Operand } from '../view/view';
import { roleOf, type Role } from './call-roles';
import { branch } from './conditions';
import { evaluate } from './expressions';
import type { Frame, Reach } from './frame';
import { lookupPath } from './lookups';
import { release, trust, trustPath, use } from './narrowing';

/** A call, `new` or tagged template whose callee has been evaluated. */
export function evaluateCall(frame: Frame, node: Exclude<Link, TSESTree.MemberExpression>, callee: Operand): Operand {
  if (node.type !== 'CallExpression') {
    const written = node.type === 'NewExpression' ? node.arguments : node.quasi.expressions;
    const args = written.map((argument) => evaluate(frame, argument));
    use(frame, callee);
    if (node.type === 'NewExpression') frame.hand({ node, callee: node.callee, args });
    runCallee(frame, { name: '', callee, args, local: undefined });
    return frame.operand(node, node.type === 'NewExpression' ? created(node, TRUTHY) : UNKNOWN);
  }

  const name = calleeName(node);
  const func = frame.file.localFunction(node.callee);
  const local = func && frame.file.graphs.of(func);
  const role = roleOf(frame.file, node, name, callee, local);
  const args = node.arguments.map((argument, index) =>
    role === 'assertion' && index === 0 ? assume(frame, argument, node.callee) : evaluate(frame, argument),
  );
  use(frame, callee);

  if (args[0] && callee.path?.binding.isGlobal && REJECTING.test(name)) use(frame, args[0]);
  frame.hand({ node, callee: node.callee, args });

  const method = lastName(node.callee);
  const call = { node, name, method, callee, args, local };
  const path = lookupPath(frame, method, call);
  const value = (path && frame.read(path)) ?? resultOf(frame, call);
  if (role === 'harmless') frame.mayThrow();
  else runCallee(frame, call);
  applyRole(frame, node, role, args);
  supply(frame, call);

  const result = frame.operand(node, value, method === 'set' ? chainedMap(node, callee) : path);
  result.call = call;
  return result;
}

/** In `map.set(…).get(…)`, the first call gives the map. */
function chainedMap({ parent }: TSESTree.CallExpression, { object }: Operand): Operand['path'] {
  return parent.type === 'MemberExpression' && !parent.optional && lastName(parent) === 'get'
    ? object?.path
    : undefined;
}

/** Evaluates the condition of an assertion. If only its name says that it throws, nothing is proved. */
function assume(frame: Frame, condition: TSESTree.Node, callee: TSESTree.Node): Operand {
  const { whenTrue, whenFalse } = branch(frame, condition);
  const isKnown = ASSERTION_MODULES.test(importedAs(callee, frame.file.sourceCode)?.source ?? '');
  // The other arguments are evaluated whatever the outcome, so a proof has to wait for the call.
  const isLast = (callee.parent as TSESTree.CallExpression).arguments.slice(1).every(({ type }) => type === 'Literal');
  frame.thrown?.add(whenFalse);
  frame.store = isKnown && isLast ? whenTrue : merge(whenTrue, whenFalse.presumedDead());
  return frame.operand(condition, UNKNOWN);
}

function resultOf(frame: Frame, call: Call): Value {
  const { node, name, method, callee } = call;
  const shape = callee.object?.value.shape;
  const result = shape ? METHOD_RESULTS[shape].get(method) : GLOBAL_RESULTS.get(name);
  if (result && (shape || callee.path?.binding.isGlobal)) return created(node, result.kinds, result.shape);

  const doubt = frame.file.sources.result(frame, call);
  // `rows.length > 1 ? last(rows) : only`: where the value is used, the condition is out of sight.
  if (doubt?.inputs && isArm(node) && isSettled(frame, frame.operand(node, UNKNOWN), doubt)) return UNKNOWN;
  const kinds = doubt ? undefined : frame.file.sources.provedResult(frame, call);
  return kinds ? created(node, kinds) : doubted(doubt);
}

function isArm(node: TSESTree.Node): boolean {
  return node.parent?.type === 'ConditionalExpression' && node.parent.test !== node;
}

function runCallee(frame: Frame, { name, callee, args, local }: Omit<Call, 'node' | 'method'>): void {
  frame.mayThrow();
  let reach: Reach = unwrap(callee.node).type === 'MemberExpression' && !local ? 'elsewhere' : 'outer';
  if (local?.outer === frame.graph || args.some(({ node }) => isFunction(node))) reach = 'inner';
  frame.runOtherCode(reach);
  const now = frame.file.now();
  if (callee.object?.path && !ANNOUNCING.test(name)) callee.object.path.exposedAt = now;
  for (const { path } of args) if (path) path.exposedAt = now;
}

function applyRole(frame: Frame, node: TSESTree.CallExpression, role: Role, args: readonly Operand[]): void {
  if (role === 'exit') frame.store = frame.store.presumedDead();
  if (role !== 'check') return;
  frame.store = args.reduce((store, argument) => trust(frame, store, argument), frame.passed(node, 'vouched'));
  for (const { path } of args) frame.store = release(frame, frame.store, path);
}

/** After `map.set(k, v)`, `map.get(k)` finds something. */
function supply(frame: Frame, call: Call): void {
  const finders = SUPPLIERS.get(call.method);
  if (!finders) return;
  frame.store = frame.passed(call.callee.node, 'mixed');
  for (const finder of finders) frame.store = trustPath(frame, frame.store, lookupPath(frame, finder, call));
}
