// Idioms that look like evidence of nil and are not.
import type { TSESTree } from '@typescript-eslint/utils';
import { enclosing } from '../../ast/enclosing';
import { lastName } from '../../ast/names';
import { nextLink } from '../../ast/links';
import { unwrap } from '../../ast/wrappers';
import { TESTED, TESTED_LATER, UNASSIGNED, WRITTEN_NIL } from '../models/causes';
import { PRIMITIVE_MEMBERS } from '../models/results';
import type { SourceFile } from '../source-file';
import type { Doubt } from '../state/doubt';
import type { Finding } from '../transfer/frame';

function restsOnTest({ cause }: Doubt): boolean {
  return cause === TESTED || cause === TESTED_LATER;
}

/** `if (!text)` asks whether a string is empty, and `if (count)` whether a number is 0. */
export function testsForEmptiness(file: SourceFile, { doubt }: Finding): boolean {
  const { node } = doubt;
  if (!restsOnTest(doubt) || nextLink(node) || node.type === 'BinaryExpression') return false;
  const origin = file.origins.of(node);
  if (origin.type === 'Identifier') return isDeclaredPrimitive(file.bindings.of(origin).definition?.name);
  const member = origin.type === 'CallExpression' ? origin.callee : origin;
  const isInChain = origin.parent?.type === 'ChainExpression';
  return member.type === 'MemberExpression' && PRIMITIVE_MEMBERS.has(lastName(member)) && !isInChain;
}

function isDeclaredPrimitive(name: TSESTree.Node | undefined): boolean {
  if (name?.type !== 'Identifier' || name.optional) return false;
  if (name.typeAnnotation)
    return /^TS(?:String|Number|Boolean|BigInt)Keyword$/.test(name.typeAnnotation.typeAnnotation.type);
  const fallback = name.parent.type === 'AssignmentPattern' ? name.parent.right : undefined;
  return fallback?.type === 'Literal' && fallback.raw !== 'null';
}

/** A variable that each round of a loop assigns, where the loop plainly has a first round. */
export function isAssignedByLoop(file: SourceFile, { subject, doubt: { cause, node } }: Finding): boolean {
  const name = unwrap(subject);
  if ((cause !== UNASSIGNED && cause !== WRITTEN_NIL) || name.type !== 'Identifier') return false;
  return file.bindings.of(name).writes.some(({ identifier: { parent } }) => {
    let statement = parent.type === 'AssignmentExpression' ? parent.parent : undefined;
    while (/^(?:Block|Try)Statement$/.test(statement?.parent?.type ?? '')) statement = statement?.parent;
    const loop = statement?.parent;
    return loop && node.range[1] < loop.range[0] && loop.range[1] <= subject.range[0] && hasFirstRound(file, loop);
  });
}

function hasFirstRound({ origins }: SourceFile, loop: TSESTree.Node): boolean {
  if (loop.type === 'ForOfStatement') {
    const list = origins.of(loop.right);
    return list.type === 'ArrayExpression' && list.elements.some((element) => element?.type !== 'SpreadElement');
  }
  // A count of attempts or rounds, as opposed to the length of some data.
  if ((loop.type !== 'ForStatement' && loop.type !== 'WhileStatement') || loop.test?.type !== 'BinaryExpression')
    return false;
  const bound = origins.of(loop.test.right);
  return bound.type === 'Literal'
    ? typeof bound.value === 'number' && bound.value > 0
    : /^[A-Z_]+$/.test(lastName(bound));
}

/**
 * A variable that is likely to have been assigned for reasons that no condition shows: earlier in the loop that uses
 * it, as a parser's state is, or in the `catch` of a test that expects an error.
 */
export function isAssignedByDesign({ bindings }: SourceFile, subject: TSESTree.Node): boolean {
  const name = unwrap(subject);
  if (name.type !== 'Identifier') return false;
  const { writes, definition } = bindings.of(name);
  const loop = enclosing(name, ({ type }) => /^(?:For|While|DoWhile)/.test(type));
  const outlivesRound = loop && definition && definition.name.range[0] < loop.range[0];
  return writes.some(({ identifier: { range }, writeExpr }) => {
    const isCaught = writeExpr?.type === 'Identifier' && bindings.of(writeExpr).definition?.type === 'CatchClause';
    return isCaught || (outlivesRound && loop.range[0] < range[0] && range[0] < name.range[0]);
  });
}

/** `try { c = open(); c.use(); } finally { c?.close(); }`: the test is for a `try` that was cut short. */
export function isTestedInFinally(_file: SourceFile, { subject, doubt }: Finding): boolean {
  if (!restsOnTest(doubt)) return false;
  const finalizer = enclosing(
    doubt.node,
    (block) => block.parent?.type === 'TryStatement' && block.parent.finalizer === block,
  );
  return finalizer !== undefined && !enclosing(subject, (outer) => outer === finalizer);
}

/** `(wrapped ? a.inner : a) || {}`: the test may be there for the other branch. */
export function isTestedAsBranch(_file: SourceFile, { doubt }: Finding): boolean {
  const { parent } = doubt.node;
  return restsOnTest(doubt) && parent?.type === 'ConditionalExpression' && parent.test !== doubt.node;
}

/** `if (!done && typeof options === 'function') done = options`: the test finds out which argument was left out. */
export function shiftsArguments({ bindings }: SourceFile, { subject, doubt }: Finding): boolean {
  if (doubt.cause !== TESTED || subject.type !== 'Identifier') return false;
  const statement = enclosing(doubt.node, ({ type }) => type.endsWith('Statement'));
  const isParameter = (node: TSESTree.Node | null | undefined): boolean =>
    node?.type === 'Identifier' && bindings.of(node).definition?.type === 'Parameter';
  if (statement?.type !== 'IfStatement' || !isParameter(subject)) return false;
  return bindings
    .of(subject)
    .writes.some(
      ({ identifier, writeExpr }) => isParameter(writeExpr) && enclosing(identifier, (outer) => outer === statement),
    );
}
