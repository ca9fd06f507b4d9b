// A contradiction: the function tests a value for nil, and also relies on it.
import type { TSESTree } from '@typescript-eslint/utils';
import { enclosing } from '../../ast/enclosing';
import { nextLink } from '../../ast/links';
import { lastName } from '../../ast/names';
import { oneOf } from '../../ast/node-types';
import { PRIMITIVE_MEMBERS } from '../models/results';
import type { Cause } from '../state/doubt';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';
import type { Finding } from '../view/view';

const TESTED: Cause = {
  kind: 'tested',
  reason: 'line {line} tests for that',
  evidence: 'strong',
  eitherNil: true,
  inferred: true,
  isTest: true,
};

const TESTED_LATER: Cause = {
  kind: 'tested later',
  reason: 'line {line} tests for that, after this use',
  evidence: 'strong',
  inferred: true,
};

const OTHER_PURPOSES = [testsForEmptiness, isTestedInFinally, isTestedAsBranch, shiftsArguments];

export default {
  tested: (_view, { value }, node, nil) => (value.proof?.by === 'creation' ? undefined : { cause: TESTED, node, nil }),
  testedAfterUse: (_view, _operand, node, nil) => ({ cause: TESTED_LATER, node, nil }),
  weigh({ file }, finding) {
    const { cause } = finding.doubt;
    const isOurs = cause === TESTED || cause === TESTED_LATER;
    return isOurs && OTHER_PURPOSES.some((applies) => applies(file, finding)) ? undefined : finding;
  },
} satisfies Source;

/** `if (!text)` asks whether a string is empty, and `if (count)` whether a number is 0. */
function testsForEmptiness(file: SourceFile, { doubt: { node } }: Finding): boolean {
  if (nextLink(node) || node.type === 'BinaryExpression') return false;
  const origin = file.origins.of(node);
  if (origin.type === 'Identifier') return isDeclaredPrimitive(file.bindings.of(origin).definition?.name);
  const member = origin.type === 'CallExpression' ? origin.callee : origin;
  const isInChain = origin.parent?.type === 'ChainExpression';
  return member.type === 'MemberExpression' && PRIMITIVE_MEMBERS.has(lastName(member)) && !isInChain;
}

const isPrimitiveType = oneOf('TSStringKeyword', 'TSNumberKeyword', 'TSBooleanKeyword', 'TSBigIntKeyword');

function isDeclaredPrimitive(name: TSESTree.Node | undefined): boolean {
  if (name?.type !== 'Identifier' || name.optional) return false;
  if (name.typeAnnotation) return isPrimitiveType(name.typeAnnotation.typeAnnotation);
  const fallback = name.parent.type === 'AssignmentPattern' ? name.parent.right : undefined;
  return fallback?.type === 'Literal' && fallback.raw !== 'null';
}

/** `try { c = open(); c.use(); } finally { c?.close(); }`: the test is for a `try` that was cut short. */
function isTestedInFinally(_file: SourceFile, { subject, doubt }: Finding): boolean {
  const finalizer = enclosing(
    doubt.node,
    (block) => block.parent?.type === 'TryStatement' && block.parent.finalizer === block,
  );
  return finalizer !== undefined && !enclosing(subject, (outer) => outer === finalizer);
}

/** `(wrapped ? a.inner : a) || {}`: the test may be there for the other branch. */
function isTestedAsBranch(_file: SourceFile, { doubt }: Finding): boolean {
  const { parent } = doubt.node;
  return parent?.type === 'ConditionalExpression' && parent.test !== doubt.node;
}

/** `if (!done && typeof options === 'function') done = options`: the test finds out which argument was left out. */
function shiftsArguments({ bindings }: SourceFile, { subject, doubt }: Finding): boolean {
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
