// `let log = null; if (verbose) log = open(); log.write()`
import type { TSESTree } from '@typescript-eslint/utils';
import { enclosing } from '../../ast/enclosing';
import { lastName } from '../../ast/names';
import { encloses, isLoop, oneOf } from '../../ast/node-types';
import { unwrap } from '../../ast/wrappers';
import { enumeratesCases } from '../correlation/exhaustive';
import { forksOf, weakened, type Cause } from '../state/doubt';
import { UNDEFINED } from '../state/kinds';
import { latestOf } from '../state/trail';
import { conditionOf, isNegation } from '../syntax/nil-tests';
import { usesOfWrittenNil } from '../syntax/written-nil';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';
import type { Finding, View } from '../view/view';

const kind = 'nil on a path';
const WRITTEN_NIL: Cause = { kind, reason: 'line {line} sets it to {code}', evidence: 'strong' };
const UNASSIGNED: Cause = {
  kind,
  reason: 'it is declared on line {line}, and some way from there to here does not assign it',
  evidence: 'strong',
};

export default {
  leads: ({ file }) => usesOfWrittenNil(file),
  literal: (_view, node, nil) => ({ cause: WRITTEN_NIL, node, nil }),
  unassigned: (_view, node) => ({ cause: UNASSIGNED, node, nil: UNDEFINED }),
  weigh(view, finding) {
    const { doubt, subject } = finding;
    if (doubt.cause.kind !== kind) return finding;
    const conditions = forksOf(doubt).flatMap((fork) => fork.conditions);
    if (hasOpposites(view.file, conditions)) return undefined;
    if (doubt.forks && (enumeratesCases(view, conditions) || isAssignedByDesign(view.file, subject))) {
      return { ...finding, doubt: weakened(doubt) };
    }
    if (mayBeChosenLater(view, finding)) return { ...finding, doubt: weakened(doubt) };
    return isAssignedByLoop(view.file, finding) ? undefined : finding;
  },
} satisfies Source;

/**
 * `const picker = hasColors ? make() : null` and a use in another function, or `(user = null, team = null)` and a use
 * under a test of the other parameter: what runs the use may well know which it is.
 */
function mayBeChosenLater(view: View, { doubt, trail }: Finding): boolean {
  if (!doubt.forks) return false;
  if (!encloses(view.graph.node, doubt.node)) return true;
  const isDefault = doubt.node.parent?.type === 'AssignmentPattern';
  return isDefault && latestOf(trail).some(({ node }) => !encloses(node, doubt.node));
}

/** `if (moved) ids = a(); …; if (!moved) ids = b();` */
function hasOpposites({ sourceCode }: SourceFile, conditions: readonly TSESTree.Node[]): boolean {
  const tests = conditions
    .slice(0, 32)
    .filter((test) => conditionOf(test) === (isNegation(test.parent) ? test.parent : test));
  const negated = new Set(tests.filter(({ parent }) => isNegation(parent)).map((test) => sourceCode.getText(test)));
  return tests.some((test) => !isNegation(test.parent) && negated.has(sourceCode.getText(test)));
}

const runsItsBody = oneOf('BlockStatement', 'TryStatement');

/** `for (let n = 0; n < RETRIES; n++) last = attempt();`: each round assigns it, and there plainly is a first. */
function isAssignedByLoop(file: SourceFile, { subject, doubt: { node } }: Finding): boolean {
  const name = unwrap(subject);
  if (name.type !== 'Identifier') return false;
  return file.bindings.of(name).writes.some(({ identifier: { parent } }) => {
    let statement = parent.type === 'AssignmentExpression' ? parent.parent : undefined;
    while (runsItsBody(statement?.parent)) statement = statement.parent;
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
function isAssignedByDesign({ bindings }: SourceFile, subject: TSESTree.Node): boolean {
  const name = unwrap(subject);
  if (name.type !== 'Identifier') return false;
  const { writes, definition } = bindings.of(name);
  const loop = enclosing(name, isLoop);
  const outlivesRound = loop && definition && definition.name.range[0] < loop.range[0];
  return writes.some(({ identifier: { range }, writeExpr }) => {
    const isCaught = writeExpr?.type === 'Identifier' && bindings.of(writeExpr).definition?.type === 'CatchClause';
    return isCaught || (outlivesRound && loop.range[0] < range[0] && range[0] < name.range[0]);
  });
}
