// What the sources about arguments share.
import type { TSESTree } from '@typescript-eslint/utils';
import { enclosing } from '../../ast/enclosing';
import { isFunction } from '../../ast/functions';
import { isSettled } from '../correlation/settled';
import type { Doubt } from '../state/doubt';
import { nameOfNil, TRUTHY } from '../state/kinds';
import { latestOf, type Trail } from '../state/trail';
import type { Need } from '../summaries/summary';
import { calleeName, callTaking } from '../syntax/callee';
import type { Finding, Operand, View } from '../view/view';
import { isProbe } from './needs';

/** Whether the doubt about an argument is worth a look at the callee. */
export function isFollowed({ file, inquiry, store }: View, { value: { doubt, kinds } }: Operand): boolean {
  if (!doubt) return false;
  // A need under a condition is weak evidence.
  if (inquiry.about !== 'findings')
    return isProbe(doubt.cause) && !(file.settings.strongOnly && latestOf(store.trail).some(isCondition));
  const { evidence, inferred, local } = doubt.cause;
  if (file.settings.strongOnly) return isStrong(doubt);
  if (evidence === 'weak' && isStartingValue(doubt.node)) return false;
  // `f(a?.b)` and `if (a) …; f(a)` mostly guard from habit. A test counts only in the branch where it has found nil.
  return !inferred || local === true || !(kinds & TRUTHY);
}

/** A doubt that holds on some paths or rounds only is too often ruled out by what the caller knows. */
function isStrong({ cause, forks, unless }: Doubt): boolean {
  return cause.evidence === 'strong' && !cause.inferred && !cause.local && !forks && !unless;
}

/** The `null` of `constructor() { this.folder = null; }`, which some `init` replaces before the field is handed on. */
function isStartingValue(node: TSESTree.Node): boolean {
  const member = enclosing(node, isFunction)?.parent;
  return node.type === 'Literal' && member?.type === 'MethodDefinition' && member.kind === 'constructor';
}

function isCondition({ outcome }: Trail): boolean {
  return outcome !== 'vouched';
}

/**
 * The finding for an argument that may be nil where the callee relies on it.
 *
 * @param words Say what the callee does with it.
 */
export function findingFor(
  view: View,
  argument: Operand,
  need: Need,
  kind: string,
  words: () => string,
): Finding | undefined {
  const { node: subject, value } = argument;
  const { doubt, kinds } = value;
  if (!doubt || !isFollowed(view, argument) || !(doubt.nil & need.nil) || isSettled(view, argument, doubt))
    return undefined;
  if (isProbe(doubt.cause)) return { subject, doubt, kinds, need };
  if (view.inquiry.about !== 'findings' || isMeantToThrow(subject)) return undefined;
  return { subject, doubt, kinds, need, handing: { kind, words: words() } };
}

/** The finding in its final words. That waits until the source of the doubt has weighed it as one of its own. */
export function worded({ file }: View, finding: Finding): Finding {
  const { subject, doubt, need, handing } = finding;
  if (!need || !handing) return finding;
  const { cause } = doubt;
  const nil = doubt.nil & need.nil;
  const isWritten = file.origins.isNilLiteral(subject);
  const reason = `${isWritten ? `it is passed as ${nameOfNil(nil)}` : cause.reason}, and ${handing.words}`;
  const evidence = need.isCertain && isStrong(doubt) ? 'strong' : 'weak';
  const origin = isWritten ? need.place : doubt.origin;
  const name = isWritten && need.name ? need.name : undefined;
  return {
    ...finding,
    name,
    doubt: { ...doubt, origin, nil, cause: { ...cause, kind: handing.kind, reason, evidence } },
  };
}

/** `expect(() => parse(null)).toThrow()`, `assert.throws(…)`, `await expect(load()).rejects` */
export function isMeantToThrow(node: TSESTree.Node): boolean {
  const func = enclosing(node, isFunction);
  const taker = func && callTaking(func);
  const expects = (call: TSESTree.Node | undefined): boolean =>
    call?.type === 'CallExpression' && /(?:^|\.)(?:expect|throws?|rejects|raises)(?:Async)?$/.test(calleeName(call));
  if (expects(taker) || (func?.parent?.type === 'MemberExpression' && func.parent.object === func)) return true;
  const expectation = enclosing(node, expects);
  return (
    expectation?.parent?.type === 'MemberExpression' &&
    /reject/.test((expectation.parent.property as TSESTree.Identifier).name)
  );
}
