// Chooses the findings that are worth a report.
import type { TSESTree } from '@typescript-eslint/utils';
import { nextLink } from '../../ast/links';
import { encloses } from '../../ast/node-types';
import { staticName } from '../../ast/static-name';
import type { Step } from '../flow/graph';
import { homeOf } from '../syntax/callee';
import type { FunctionAnalysis } from './function-analysis';
import type { SourceFile } from '../view/source-file';
import { weakened } from '../state/doubt';
import { NIL, TRUTHY } from '../state/kinds';
import { isCastToNotNil } from '../syntax/jsdoc-cast';
import { conditionOf } from '../syntax/nil-tests';
import type { Finding } from '../view/view';
import type { Frame } from './frame';

export function selectFindings(file: SourceFile, analyses: readonly FunctionAnalysis[]): Finding[] {
  const candidates = analyses
    .filter(({ findings }) => findings.size > 0)
    .flatMap(({ frame, findings }) =>
      [...findings].flatMap(([step, inStep]) => inStep.flatMap((one) => weigh(frame, one, step) ?? [])),
    )
    .filter((finding) => fitsCause(finding) && !isCast(file, finding) && !isLeftToTypes(file, finding));
  return withoutHabits(firstOfEach(candidates)).sort(inSourceOrder);
}

/** How many lookups of one sort a file may rely on before that counts as its habit. */
const HABIT_LIMIT = 2;

function withoutHabits(findings: Finding[]): Finding[] {
  const sortOf = ({ doubt: { cause } }: Finding): string | undefined =>
    cause.evidence === 'weak' ? cause.lookup : undefined;
  const counts = new Map<string | undefined, number>();
  for (const sort of findings.map(sortOf)) if (sort) counts.set(sort, (counts.get(sort) ?? 0) + 1);
  return findings.filter((finding) => (counts.get(sortOf(finding)) ?? 0) <= HABIT_LIMIT);
}

function weigh(frame: Frame, found: Finding, { handler }: Step): Finding | undefined {
  const finding = frame.file.sources.weigh(frame, found);
  // `try { return text.match(re)[1]; } catch { … }`: the `catch` may be there for the miss.
  return finding?.doubt.inputs && handler?.kind === 'catch' ? { ...finding, doubt: weakened(finding.doubt) } : finding;
}

/** `@type {User}` before `(user).name` answers for it, except in `if (!user) …`, where it is known to be falsy. */
function isCast({ sourceCode }: SourceFile, { subject, kinds }: Finding): boolean {
  return Boolean(kinds & TRUTHY) && isCastToNotNil(subject, sourceCode);
}

function fitsCause({ subject, doubt: { cause }, need }: Finding): boolean {
  if (!cause.members) return true;
  if (need) return cause.members.test(need.link);
  const link = nextLink(subject);
  if (link && link.type !== 'MemberExpression') return cause.members.test('()');
  return cause.members.test((link && staticName(link)) ?? '[]');
}

/** With `strictNullChecks`, TypeScript reports a type that allows nil, and a type that does not overrules a guess. */
function isLeftToTypes(
  { types, claims, filename, sourceCode }: SourceFile,
  { subject, doubt: { cause } }: Finding,
): boolean {
  if (!types?.isStrict) return false;
  const declared = types.kindsAt(subject);
  if (declared === undefined || declared & NIL)
    return types.listsNil(subject) && types.checks(filename, sourceCode.text);
  const isDisputed = cause.inferred && declared === TRUTHY && !claims?.areTrusted(subject);
  return !cause.escapesTypes && !isDisputed;
}

/** One finding for each cause, and one for each chain. Strong evidence goes first, and that from other functions last. */
function firstOfEach(findings: Finding[]): Finding[] {
  const causes = new Map<TSESTree.Node, Set<TSESTree.Node | undefined>>();
  const starts = new Set<number>();
  const rank = ({ doubt: { cause } }: Finding): number =>
    Number(cause.evidence === 'weak') + Number(cause.perFunction === true);
  return findings
    .sort((a, b) => rank(a) - rank(b) || inSourceOrder(a, b))
    .filter(({ subject, doubt }) => {
      const homes = causes.get(doubt.node) ?? new Set();
      const home = doubt.cause.perFunction ? homeOf(subject) : undefined;
      // `!a && !a.b && !a.b.c`: the second test is the first crash, and one change mends both.
      const followsOn =
        doubt.cause.isTest && starts.has(doubt.node.range[0]) && encloses(conditionOf(doubt.node), subject);
      const isFirst = !homes.has(home) && !starts.has(subject.range[0]) && !followsOn;
      causes.set(doubt.node, homes.add(home));
      starts.add(subject.range[0]);
      return isFirst;
    });
}

function inSourceOrder({ subject: a }: Finding, { subject: b }: Finding): number {
  return a.range[0] - b.range[0] || a.range[1] - b.range[1];
}
