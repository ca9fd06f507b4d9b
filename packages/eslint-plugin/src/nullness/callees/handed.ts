// What the sources about arguments share.
import type { TSESTree } from '@typescript-eslint/utils';
import { enclosing } from '../../ast/enclosing';
import { isFunction } from '../../ast/functions';
import { isSettled } from '../correlation/settled';
import { nameOfNil } from '../state/kinds';
import { ALWAYS, BY_ARGUMENTS, type Need } from '../summaries/summary';
import { calleeName, callTaking } from '../syntax/callee';
import type { Finding, Operand, View } from '../view/view';
import { isProbe } from './needs';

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
  if (!doubt || !(doubt.nil & need.nil) || isSettled(view, argument, doubt)) return undefined;
  if (isProbe(doubt.cause)) return { subject, doubt, kinds, need };
  if (view.inquiry.about !== 'findings' || isMeantToThrow(subject)) return undefined;
  const { cause } = doubt;
  const isWritten = view.file.origins.isNilLiteral(subject);
  if (isWritten && need.reached === BY_ARGUMENTS) return undefined;
  const evidence = need.reached === ALWAYS && !need.isGuess && !cause.inferred ? cause.evidence : 'weak';
  const reason = isWritten
    ? `it is passed as ${nameOfNil(doubt.nil)}, and ${words()}`
    : `${cause.reason}, and ${words()}`;
  const name = isWritten && need.name ? need.name : undefined;
  const origin = isWritten ? need.place : doubt.origin;
  return {
    subject,
    kinds,
    need,
    name,
    doubt: { ...doubt, origin, nil: doubt.nil & need.nil, cause: { ...cause, kind, reason, evidence } },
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
