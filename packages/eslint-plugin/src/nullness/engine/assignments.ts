import type { TSESTree } from '@typescript-eslint/utils';
import { staticName } from '../../ast/static-name';
import { unwrap } from '../../ast/wrappers';
import { isSettled } from '../correlation/settled';
import type { AccessPath } from '../state/access-path';
import { ANY, BIGINT, FALSY, NIL, NOT_NIL, NUMBER, STRING, TRUTHY, UNDEFINED } from '../state/kinds';
import { Merge } from '../state/merge';
import { created, doubted, joinValues, restrict, UNKNOWN, valueOf, withDoubt, type Value } from '../state/value';
import { THIS } from '../syntax/bindings';
import { isCastToNotNil } from '../syntax/jsdoc-cast';
import type { Operand } from '../view/view';
import { evaluate } from './expressions';
import type { Frame } from './frame';
import { doubtOfPart, readMember } from './members';
import { narrow, use } from './narrowing';

/** Where an assignment goes. The object and the key of a member are evaluated before the value is. */
interface Target {
  readonly current: Operand;
  readonly object?: Operand;
}

const KEPT_BY_OPERATOR = new Map([
  ['??=', NOT_NIL],
  ['||=', TRUTHY],
  ['&&=', FALSY],
]);

export function evaluateAssignment(frame: Frame, node: TSESTree.AssignmentExpression): Operand {
  const left = unwrap(node.left);
  if (left.type === 'ObjectPattern' || left.type === 'ArrayPattern') {
    const source = evaluate(frame, node.right);
    bind(frame, left, source);
    return frame.operand(node, withDoubt(source.value, undefined));
  }

  const target = evaluateTarget(frame, node.left);
  if (node.operator !== '=') useObject(frame, target);
  const kept = KEPT_BY_OPERATOR.get(node.operator);
  if (kept !== undefined) return assignIfMissing(frame, node, target, kept);

  const source = evaluate(frame, node.right);
  if (node.operator === '=') {
    useObject(frame, target);
    const value = isRuledOut(frame, source) ? withDoubt(source.value, undefined) : source.value;
    return frame.operand(node, value, write(frame, target, value, source.members));
  }
  const value = created(node, NUMBER | BIGINT | (node.operator === '+=' ? STRING : 0));
  return frame.operand(node, value, write(frame, target, value));
}

/** `++`, `--` and `delete`. */
export function overwrite(frame: Frame, node: TSESTree.Node, value: Value): void {
  const target = evaluateTarget(frame, node);
  useObject(frame, target);
  write(frame, target, value);
}

/** Gives a value to a variable, a member or a pattern. */
export function bind(frame: Frame, pattern: TSESTree.Node, source: Operand): void {
  frame.file.descend(pattern);
  switch (pattern.type) {
    case 'ObjectPattern':
    case 'ArrayPattern':
      destructure(frame, pattern, source);
      break;
    case 'AssignmentPattern':
      bind(frame, pattern.left, withDefault(frame, pattern, source));
      break;
    case 'RestElement': {
      const shape = pattern.parent.type === 'ObjectPattern' ? undefined : 'array';
      bind(frame, pattern.argument, frame.operand(pattern, created(pattern, TRUTHY, shape)));
      break;
    }
    case 'TSParameterProperty':
      bind(frame, pattern.parameter, source);
      break;
    case 'Identifier':
      bindVariable(frame, pattern, source);
      break;
    default:
      overwrite(frame, pattern, source.value);
  }
  frame.file.ascend();
}

/** `if (name.includes('.')) end = name.split('.')[1]`: by the time `end` is used, the condition is out of sight. */
function isRuledOut(frame: Frame, source: Operand): boolean {
  const { doubt } = source.value;
  return doubt?.inputs !== undefined && !doubt.unless && isSettled(frame, source, doubt);
}

function bindVariable(frame: Frame, name: TSESTree.Identifier, source: Operand): void {
  const binding = frame.file.bindings.of(name);
  if (binding.exposure === 'given' && binding.definition?.name === name) return;
  let { doubt } = source.value;
  if (doubt && (isRuledOut(frame, source) || isCastToNotNil(source.node, frame.file.sourceCode))) doubt = undefined;
  else if (source.value.kinds & NIL && binding.definition?.name === name)
    doubt ??= frame.file.sources.declared(frame, name);
  const path = frame.paths.root(binding);
  const value = withDoubt(source.value, doubt);
  write(frame, { current: frame.operand(name, UNKNOWN, path) }, value, source.members);
  if (binding.isConstant && doubt?.cause.evidence === 'strong') (frame.doubted ??= new Set()).add(binding);
  if (binding.isConstant && binding.writes.length > 0 && !frame.observed) frame.constants.set(binding, value);
}

function destructure(frame: Frame, pattern: TSESTree.ObjectPattern | TSESTree.ArrayPattern, source: Operand): void {
  use(frame, source);
  if (pattern.type === 'ArrayPattern') {
    if (source.value.shape === undefined) frame.runOtherCode('elsewhere');
    for (const [index, element] of pattern.elements.entries()) {
      if (element)
        bind(frame, element, frame.operand(element, doubted(doubtOfPart(frame, element, source.node, String(index)))));
    }
    return;
  }
  for (const property of pattern.properties) {
    if (property.type === 'RestElement') {
      bind(frame, property, source);
      continue;
    }
    if (property.computed) evaluate(frame, property.key);
    const name = staticName(property);
    const path = name !== undefined && frame.stillHolds(source) ? frame.paths.named(source.path, name) : undefined;
    const value = (path && frame.read(path)) ?? doubted(doubtOfPart(frame, property.value, source.node, name));
    bind(frame, property.value, frame.operand(property.value, value, path));
  }
}

function withDefault(frame: Frame, pattern: TSESTree.AssignmentPattern, source: Operand): Operand {
  const paths = new Merge().add(frame.store);
  const fallback = evaluate(frame, pattern.right).value;
  frame.store = paths.add(frame.store).result();
  const given = restrict(source.value, ANY & ~UNDEFINED);
  return frame.operand(pattern, source.value.kinds & UNDEFINED ? joinValues(given, fallback, paths.fork) : given);
}

function assignIfMissing(frame: Frame, node: TSESTree.AssignmentExpression, target: Target, kept: number): Operand {
  const { current } = target;
  const paths = new Merge().add(narrow(frame, frame.store, current, kept, node.left));
  frame.store = narrow(frame, frame.passed(node.left, node.operator === '&&='), current, ANY & ~kept, node.left);
  const assigned = evaluate(frame, node.right).value;
  const path = write(frame, target, assigned);
  frame.store = paths.add(frame.store).result();
  return frame.operand(node, joinValues(restrict(current.value, kept), assigned, paths.fork), path);
}

function evaluateTarget(frame: Frame, written: TSESTree.Node): Target {
  const node = unwrap(written);
  if (node.type !== 'MemberExpression' || node.optional || written.type === 'ChainExpression') {
    return { current: evaluate(frame, written) };
  }
  const object = evaluate(frame, node.object);
  if (node.computed) evaluate(frame, node.property);
  const current = readMember(frame, node, object);
  frame.observed?.set(written, current.value);
  return { current, object };
}

function useObject(frame: Frame, { current, object }: Target): void {
  if (object && !frame.file.macro.isGuarded(current.node)) use(frame, object);
}

/** Gives the path that now holds the value, if the target still names one. */
function write(frame: Frame, target: Target, value: Value, members?: Operand['members']): AccessPath | undefined {
  const { path, time, node } = target.current;
  const isMember = unwrap(node).type === 'MemberExpression';
  const isSamePlace = !path?.parent || path.writtenAt < time;
  const isProved = !path?.parent || (!path.parent.isVolatile && path.isRepeatable) || frame.stillHolds(target.current);
  if (isMember) frame.disturb((other) => path !== undefined && survivesWrite(frame, other, path));
  if (path) forget(frame, path, frame.file.now());

  // Doubts end with the write, but a volatile path needs a fact to overrule what the models say about it.
  if (path && isSamePlace && (value !== UNKNOWN || path.isVolatile)) {
    frame.store = frame.record(frame.store, path, isProved ? copied(value) : valueOf(ANY, value.doubt, value.proof));
    for (const [name, member] of (isProved && members) || []) {
      const below = frame.paths.named(path, name);
      if (below) frame.store = frame.record(frame.store, below, member);
    }
  }
  frame.couldThrow();
  return isSamePlace && isProved ? path : undefined;
}

/** A use of one path is not contradicted by a test of another that holds a copy. */
function copied(value: Value): Value {
  const { kinds, doubt, proof, shape } = value;
  return proof?.by === 'use' ? valueOf(kinds, doubt, undefined, shape) : value;
}

function forget(frame: Frame, path: AccessPath, time: number): void {
  if (path.writtenAt === time) return;
  path.writtenAt = time;
  frame.store = frame.store.amend(path, undefined);
  for (const dependent of path.dependents ?? []) forget(frame, dependent, time);
}

/** Any other object may be the same one, and a setter may do anything. What leads to the target stays, though. */
function survivesWrite(frame: Frame, other: AccessPath, target: AccessPath): boolean {
  if (other.link === target.link || other.link.startsWith('[')) return false;
  if (other.parent === target.parent && other.binding === THIS && other.length === 1) {
    // A field that was only tested may be a getter over this one, as Vue's `computed` members are.
    return target.link[0] === '.' && frame.store.get(other)?.proof?.by !== 'test';
  }
  return target.signature.startsWith(other.signature) && (!other.parent || survivesWrite(frame, other.parent, target));
}
