// A contradiction: the function tests a value for nil, and also relies on it. Either the test or the use is mistaken,
// and how the test is written tells which is likelier.
import type { TSESTree } from '@typescript-eslint/utils';
import { isEmptyCollection } from '../../ast/empty-literal';
import { enclosing } from '../../ast/enclosing';
import { lastStatement, soleStatement } from '../../ast/functions';
import { nextLink } from '../../ast/links';
import { lastName } from '../../ast/names';
import { encloses, isBranching, isExit, isLoop } from '../../ast/node-types';
import { operandsOf } from '../../ast/operands';
import { contains } from '../../ast/walk';
import { isWrapper, unwrap } from '../../ast/wrappers';
import { isWriteTarget } from '../../ast/write-target';
import { mentionsIn } from '../correlation/mentions';
import { COMPLAINTS } from '../models/calls';
import { PRIMITIVE_MEMBERS } from '../models/results';
import type { Cause, Doubt } from '../state/doubt';
import { TRUTHY } from '../state/kinds';
import { latestOf } from '../state/trail';
import { calleeName } from '../syntax/callee';
import { declarationOf } from '../syntax/declarations';
import { holdsPrimitive, isError, isParameter, isPlainlyThere } from '../syntax/holdings';
import { asksForNil, conditionOf, isNegation, isOptionalLink } from '../syntax/nil-tests';
import { usesOfTested } from '../syntax/tested-uses';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';
import type { Finding, Operand, View } from '../view/view';

const CONTRADICTION = {
  inferred: true,
  advice: 'Guard this use or, if the value is always there, remove the check on line {line}.',
} as const;

/** `if (!user) log('no user'); user.name` */
const LETS_THROUGH: Cause = {
  ...CONTRADICTION,
  kind: 'guard lets nil through',
  reason: 'the check on line {line} expects that case, and does not stop it from reaching this use',
  evidence: 'strong',
  eitherNil: true,
  isTest: true,
};

/** `if (this.editor) paint(); this.editor.focus()` */
const TESTED_EARLIER: Cause = { ...LETS_THROUGH, kind: 'tested earlier', evidence: 'weak' };

/** `user?.name; user.email` */
const STRAY: Cause = {
  ...TESTED_EARLIER,
  kind: 'optional link elsewhere',
  reason: 'the ?. on line {line} expects that case, but this use has none',
};

/** `user.name; if (user) mark()` */
const TESTED_LATER: Cause = {
  ...CONTRADICTION,
  kind: 'tested later',
  reason: 'the check on line {line} expects that case, but comes after this use',
  evidence: 'weak',
};

/** `user.name; if (!user) return;` */
const TOO_LATE: Cause = { ...TESTED_LATER, kind: 'guard comes too late', evidence: 'strong' };

const OTHER_PURPOSES = [
  testsForEmptiness,
  isTestedInFinally,
  isTestedAsBranch,
  shiftsArguments,
  fillsTheGap,
  isFlag,
  failsForNil,
];

export default {
  leads: ({ file }) => usesOfTested(file),
  tested({ file }, { value, path }, node, nil) {
    // `a?.b && a?.c`: a test that repeats an earlier one, or of what was just made, is no news.
    if (value.proof && value.proof.by !== 'use') return undefined;
    if (
      path?.binding.isGlobal &&
      !path.parent &&
      node.type === 'BinaryExpression' &&
      contains([node], file.sourceCode, isTypeof)
    )
      return undefined;
    if (isOptionalLink(node)) return value.doubt ? undefined : { cause: STRAY, node, nil };
    return { cause: LETS_THROUGH, node, nil, basis: value.doubt?.basis ?? value.doubt };
  },
  testedAfterUse(view, operand, node, nil) {
    const { proof } = operand.value;
    if (!proof || isWrapper(proof.node) || isInLastResort(node) || followsPredicate(view, operand)) return undefined;
    return { cause: TESTED_LATER, node, nil, basis: proof.doubt };
  },
  weigh({ file }, finding) {
    const { doubt, subject } = finding;
    if (doubt.cause !== LETS_THROUGH && doubt.cause !== STRAY && doubt.cause !== TESTED_LATER) return finding;
    if (OTHER_PURPOSES.some((applies) => applies(file, finding))) return undefined;
    const isSurelyNil = !(finding.kinds & TRUTHY);
    if (!isSurelyNil && isPlainlyThere(file, subject)) return undefined;
    // `(shape: Shape) => shape?.x + shape.y`: the ?. is the mistake.
    if (!isSurelyNil && isOptionalLink(doubt.node) && declarationOf(file, subject)?.nil === 0) return undefined;
    const cause = isSurelyNil ? LETS_THROUGH : causeOf(file, finding);
    return { ...finding, doubt: { ...doubt, cause } };
  },
} satisfies Source;

function causeOf(file: SourceFile, finding: Finding): Cause {
  const { doubt, subject } = finding;
  if (isOptionalLink(doubt.node))
    return doubt.cause === STRAY && isInFailureBranch(file, finding) ? LETS_THROUGH : doubt.cause;
  if (doubt.cause === TESTED_LATER) {
    return isSwapped(file, doubt.node, subject) || isLateExit(file, doubt.node, subject) ? TOO_LATE : TESTED_LATER;
  }
  return !isError(file, subject) && showsWay(file, doubt, subject) ? LETS_THROUGH : TESTED_EARLIER;
}

/** `user.name && user`, as opposed to `user.name || (user && user.email)`, where the test has a use of its own. */
function isSwapped({ sourceCode }: SourceFile, test: TSESTree.Node, subject: TSESTree.Node): boolean {
  const condition = conditionOf(test);
  if (!encloses(condition, subject)) return false;
  // `error.message || error || 'failed'` is a row of fallbacks.
  if (
    test.parent?.type === 'LogicalExpression' &&
    test.parent.operator !== '&&' &&
    !asksForNil(test) &&
    test.parent.right === test
  )
    return false;
  // `text.length > 1 || !text` asks about the empty string.
  if (
    isNegation(test.parent) &&
    lastName(nextLink(subject) ?? subject) === 'length' &&
    test.parent.parent !== condition
  )
    return false;
  return !sourceCode.text.slice(test.range[1], condition.range[1]).includes(`${sourceCode.getText(subject)}.`);
}

/** A statement whose only job is to leave when a parameter is missing. Types tell where it cannot be. */
function isLateExit(file: SourceFile, test: TSESTree.Node, subject: TSESTree.Node): boolean {
  const condition = conditionOf(test);
  const statement = condition.parent;
  if (file.isTyped || statement?.type !== 'IfStatement' || !asksForNil(test) || !isParameter(file, subject))
    return false;
  const { consequent } = statement;
  const leaves = isExit(lastStatement(consequent));
  // `text.trim(); if (!text) return` may be about the empty string.
  return (
    leaves && operandsOf(condition, '&&').length === 1 && !PRIMITIVE_MEMBERS.has(lastName(nextLink(subject) ?? subject))
  );
}

/** `if (!reply?.ok) return reply.reason`: the branch is there for the missing reply too. */
function isInFailureBranch(file: SourceFile, { doubt, subject }: Finding): boolean {
  const negation = enclosing(doubt.node, ({ type }) => type === 'ChainExpression')?.parent;
  const fork = isNegation(negation) ? negation.parent : undefined;
  // `if (!item?.script) item.script = {}` is about the member.
  const isFilledIn = isWriteTarget(nextLink(subject) ?? subject);
  return fork?.type === 'IfStatement' && encloses(fork.consequent, subject) && !isFilledIn && !isError(file, subject);
}

/** Whether the test is written for a nil that really arrives, and not as one of a pair that go together. */
function showsWay(file: SourceFile, { node, basis }: Doubt, subject: TSESTree.Node): boolean {
  const condition = conditionOf(node);
  if (asksForNil(node)) {
    // `const isEmpty = !rows || rows.length === 0` decides nothing yet.
    if (condition.parent?.type === 'VariableDeclarator' && !encloses(condition, subject)) return false;
    // `if (!data && !error) return`: with an error there is no data. In `!min && !max` both are set together.
    const others = operandsOf(condition, '&&').filter((operand) => !encloses(operand, node));
    return others.every((other) => isNegation(other) && standsForFailure(file, other.argument));
  }
  if (basis?.cause.evidence === 'strong' && !basis.cause.inferred) return true;
  const fork = condition.parent;
  // `while (node && !isRoot(node)) node = node.parent; node.id`
  if (fork?.type === 'WhileStatement' && !encloses(fork, subject)) return true;
  // `if (a && a.ready) …; else a.start()`
  const hasElse = fork?.type === 'IfStatement' || fork?.type === 'ConditionalExpression';
  if (encloses(condition, subject) || (hasElse && fork.alternate && encloses(fork.alternate, subject))) return true;
  // `if (title) title = title.trim(); title.length`: callers may leave it out. Types tell where they may not.
  if (!isParameter(file, subject) || file.isTyped || hasOtherConditions(condition, node)) return false;
  return file.graphs.of(subject) === file.graphs.of(node);
}

/** A flag or an error, as opposed to a second object that the function goes on to use. */
function standsForFailure({ bindings }: SourceFile, node: TSESTree.Node): boolean {
  if (/err|fail|problem|exception|loading|pending/i.test(lastName(node))) return true;
  const references = node.type === 'Identifier' ? bindings.of(node).variable?.references : undefined;
  return (
    references !== undefined &&
    references.every(({ identifier, init }) => init ?? (identifier === node || isNegation(identifier.parent)))
  );
}

/** `ready && user`, as opposed to `user && user.name`. */
function hasOtherConditions(condition: TSESTree.Node, test: TSESTree.Node): boolean {
  return condition.range[0] < test.range[0] || (test.type === 'BinaryExpression' && condition !== test);
}

function isTypeof(node: TSESTree.Node): boolean {
  return node.type === 'UnaryExpression' && node.operator === 'typeof';
}

/** `default: throw new Error(shape?.kind)`: the code that should never run assumes nothing. */
function isInLastResort(test: TSESTree.Node): boolean {
  const isLastResort = (outer: TSESTree.Node): boolean =>
    outer.type === 'ThrowStatement' || outer.type === 'CatchClause' || (outer.type === 'SwitchCase' && !outer.test);
  return isOptionalLink(test) && enclosing(test, isLastResort) !== undefined;
}

/** `isElement(node) && node.key && node?.props`: the use was guarded, if not by a test for nil. */
function followsPredicate(view: View, { path, value }: Operand): boolean {
  return latestOf(value.proof?.trail).some(({ node }) => {
    const { passed, hidden } = mentionsIn(view, node);
    return [...passed, ...hidden].some((signature) => signature === path?.signature);
  });
}

/** `if (!text)` asks whether a string is empty, and `if (count)` whether a number is 0. */
function testsForEmptiness(file: SourceFile, { doubt: { node } }: Finding): boolean {
  return !isOptionalLink(node) && node.type !== 'BinaryExpression' && holdsPrimitive(file, node);
}

/** `try { c = open(); c.use(); } finally { c?.close(); }`: the test is for a `try` that was cut short. */
function isTestedInFinally(_file: SourceFile, { subject, doubt }: Finding): boolean {
  const finalizer = enclosing(
    doubt.node,
    (block) => block.parent?.type === 'TryStatement' && block.parent.finalizer === block,
  );
  return finalizer !== undefined && !encloses(finalizer, subject);
}

/** `(wrapped ? a.inner : a) || {}`: the test may be there for the other branch. */
function isTestedAsBranch(_file: SourceFile, { doubt }: Finding): boolean {
  const { parent } = doubt.node;
  return parent?.type === 'ConditionalExpression' && parent.test !== doubt.node;
}

/** `if (!done && typeof options === 'function') done = options`: the test finds out which argument was left out. */
function shiftsArguments(file: SourceFile, { subject, doubt }: Finding): boolean {
  const statement = conditionOf(doubt.node).parent;
  if (doubt.cause === TESTED_LATER || statement?.type !== 'IfStatement' || !isParameter(file, subject)) return false;
  return file.bindings
    .of(subject)
    .writes.some(({ identifier, writeExpr }) => isParameter(file, writeExpr) && encloses(statement, identifier));
}

/** `if (!book.pages) library.scan(isbn);`: a call that is no complaint is there to supply the member. */
function fillsTheGap(_file: SourceFile, { doubt: { node, cause } }: Finding): boolean {
  const statement = conditionOf(node).parent;
  const tested = unwrap(node.type === 'BinaryExpression' ? node.left : node);
  if (cause !== LETS_THROUGH || statement?.type !== 'IfStatement' || !asksForNil(node)) return false;
  const only = soleStatement(statement.consequent);
  let action = only?.type === 'ExpressionStatement' ? only.expression : undefined;
  if (action?.type === 'AwaitExpression') action = action.argument;
  return (
    tested.type === 'MemberExpression' && action?.type === 'CallExpression' && !COMPLAINTS.test(calleeName(action))
  );
}

/** `if ((options || {}).port) options.port` and `i < (rows || []).length`: for nil the condition does not hold. */
function failsForNil(_file: SourceFile, { subject, doubt: { node } }: Finding): boolean {
  const { parent } = node;
  if (parent?.type !== 'LogicalExpression' || !isEmptyCollection(parent.right)) return false;
  const fork = enclosing(node, (outer) => holdsForNothing(outer) || isLoop(outer) || isBranching(outer));
  const body = isLoop(fork) ? fork.body : isBranching(fork) ? fork.consequent : undefined;
  return body !== undefined && node.range[1] < body.range[0] && encloses(body, subject);
}

/** `!x`, `x === undefined`, `x !== 'done'` and `x.length < 1`, where `x` is missing or empty. */
function holdsForNothing(test: TSESTree.Node): boolean {
  if (test.type !== 'BinaryExpression') return isNegation(test);
  const { operator, right } = test;
  const isNothing =
    lastName(right) === 'undefined' ||
    (right.type === 'Literal' && (right.value === 0 || right.value === 'undefined' || right.raw === 'null'));
  if (operator.startsWith('==')) return isNothing;
  if (operator.startsWith('!=')) return !isNothing;
  return operator.startsWith('<') && right.type === 'Literal' && lastName(test.left) === 'length';
}

/** `const timings = PROFILE && new Map()`: the test is of a switch, and what it decides is used under the same. */
function isFlag({ sourceCode }: SourceFile, { doubt: { node } }: Finding): boolean {
  const { parent } = node;
  if (parent?.type !== 'LogicalExpression' || parent.operator !== '&&' || parent.left !== node) return false;
  return (
    conditionOf(node).parent?.type === 'VariableDeclarator' &&
    !sourceCode.getText(parent.right).includes(sourceCode.getText(node))
  );
}
