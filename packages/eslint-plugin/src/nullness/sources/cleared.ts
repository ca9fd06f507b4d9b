// State that is nil for a part of its life: `close() { this.socket = null; } send() { this.socket.write(); }`
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '../../ast/functions';
import { nextLink } from '../../ast/links';
import { lastName } from '../../ast/names';
import type { Cause, Doubt } from '../state/doubt';
import { functionName, homeOf } from '../syntax/callee';
import { isCalledUnderGuard } from '../syntax/callers';
import { clearingOf, nilOf } from '../syntax/clearing';
import { guardsIn } from '../syntax/guards';
import { membersNamed } from '../syntax/members';
import { functionAround, phaseOf } from '../syntax/react';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';

const kind = 'cleared elsewhere';
const CLEARED: Cause = { kind, reason: 'line {line} sets it to {code}', evidence: 'weak' };
const DELETED: Cause = { kind, reason: 'line {line} deletes it', evidence: 'weak' };

/** For each function that has a guard, and one more. */
const RELIER_LIMIT = 2;
const MENTION_LIMIT = 200;

function clearedAt(node: TSESTree.Node | undefined, cause = CLEARED): Doubt | undefined {
  return node && { cause, node, nil: nilOf(node) };
}

export default {
  rank: 3,
  outerVariable: ({ file }, { binding }) => clearedAt(clearingOf(file, binding)),
  member({ file: { bindings, origins, fields } }, { object, field }) {
    // A template may fill it: `bind:this={refs.input}`.
    if (!field || (object.type === 'Identifier' && bindings.of(object).exposure)) return undefined;
    const isThis = object.type === 'ThisExpression';
    const values = isThis ? fields.named(field, object) : [origins.propertyOf(origins.of(object), field) ?? []].flat();
    const cleared = clearedAt(values.findLast((value) => origins.isNilLiteral(value)));
    return cleared ?? (isThis ? clearedAt(fields.deletionOf(field, object), DELETED) : undefined);
  },
  // Where other functions have a guard, each one that lacks it is worth a report.
  weigh({ file }, finding) {
    const { doubt, subject } = finding;
    if (doubt.cause.kind !== kind || file.settings.strongOnly) return finding;
    const habit = guardsIn(file).habitOf(subject);
    if (habit && isCalledUnderGuard(file, homeOf(subject), habit)) return undefined;
    // `editor = null` in the class, or `destroy()`: with no guard anywhere, nothing is meant to run at those times.
    const isFirstValue = startsAsNil(doubt.node);
    if (!habit && (isFirstValue || /^_?(?:destroy|dispose)/.test(functionName(homeOf(doubt.node))))) return undefined;
    // `timer.stop(); timer = null;` is the teardown itself, and `a = b = null` frees memory when all is over.
    if (!habit && (homeOf(doubt.node) === homeOf(subject) || isChained(doubt.node))) return undefined;
    // What many functions rely on is set up before any of them runs.
    if (!isTakenAway(doubt.node) && reliersOf(file, subject) > RELIER_LIMIT * ((habit?.guards.size ?? 0) + 1))
      return undefined;
    if (isRunInPlace(file, subject) || (!habit && isSetAtStart(file, doubt.node))) return undefined;
    const perFunction = habit
      ? habit.reliers.size <= (isFirstValue ? 1 : 4) * habit.guards.size
      : isTakenAway(doubt.node);
    if (habit && isFirstValue && !perFunction) return undefined;
    const [guard] = habit?.guards.values() ?? [];
    const reason = guard
      ? `${doubt.cause.reason}, and line ${guard.loc.start.line} guards against that`
      : doubt.cause.reason;
    const cause = { ...doubt.cause, reason, perFunction, ...(!habit && !perFunction && { lookup: kind }) };
    return { ...finding, doubt: { ...doubt, cause } };
  },
} satisfies Source;

/** How many functions use the variable or the field. */
function reliersOf(file: SourceFile, subject: TSESTree.Node): number {
  const mentions =
    subject.type === 'Identifier'
      ? (file.bindings.of(subject).variable?.references.map(({ identifier }) => identifier) ?? [])
      : membersNamed(file, lastName(subject));
  return new Set(mentions.slice(0, MENTION_LIMIT).filter(nextLink).map(homeOf)).size;
}

/** `let settings = null; function init(given) { settings = given; }`, and nothing clears it again. */
function isSetAtStart({ bindings }: SourceFile, { parent }: TSESTree.Node): boolean {
  const writes =
    parent?.type === 'VariableDeclarator' && parent.id.type === 'Identifier' ? bindings.of(parent.id).writes : [];
  return writes.some(
    ({ init, identifier }) =>
      !init && /^_?(?:init|set[uU]p|use$|configure|bootstrap)/.test(functionName(homeOf(identifier))),
  );
}

/** `let row = null; … rows.map(() => row.id)`: the callback runs under whatever its function has made sure of. */
function isRunInPlace({ bindings }: SourceFile, subject: TSESTree.Node): boolean {
  const owner = subject.type === 'Identifier' ? bindings.of(subject).owner : undefined;
  return (
    owner !== undefined &&
    isFunction(owner) &&
    functionAround(subject) !== owner &&
    phaseOf(subject, owner.body) === 'render'
  );
}

/** A member's first value, in a class body, a constructor or an object literal. */
function startsAsNil(value: TSESTree.Node): boolean {
  const { parent } = value;
  if (parent?.type !== 'AssignmentExpression')
    return parent?.type === 'PropertyDefinition' || parent?.type === 'Property';
  return parent.left.type === 'MemberExpression' && /^(?:constructor$|[A-Z])/.test(functionName(homeOf(value)));
}

function isChained({ parent }: TSESTree.Node): boolean {
  return parent?.type === 'AssignmentExpression' && parent.parent.type === 'AssignmentExpression';
}

/** In `remove()` or `disconnect()`, after which the object lives on. */
function isTakenAway(clearing: TSESTree.Node): boolean {
  return /^_?(?:on)?(?:remove|disconnect|close|stop|detach|unmount|hide)/i.test(functionName(homeOf(clearing)));
}
