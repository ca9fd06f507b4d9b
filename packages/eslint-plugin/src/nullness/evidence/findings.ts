// Chooses the findings that are worth a report.
import type { TSESTree } from '@typescript-eslint/utils';
import { nextLink } from '../../ast/links';
import { staticName } from '../../ast/static-name';
import type { Step } from '../flow/graph';
import type { FunctionAnalysis } from '../function-analysis';
import { UNASSIGNED, WRITTEN_NIL } from '../models/causes';
import type { SourceFile } from '../source-file';
import { forksOf, weakened } from '../state/doubt';
import { NIL, TRUTHY } from '../state/kinds';
import { isCastToNotNil } from '../syntax/jsdoc-cast';
import type { Finding, Frame } from '../transfer/frame';
import {
  isAssignedByDesign,
  isAssignedByLoop,
  isTestedAsBranch,
  isTestedInFinally,
  shiftsArguments,
  testsForEmptiness,
} from './exceptions';
import { enumeratesCases } from './exhaustive';

const EXCEPTIONS = [
  isCast,
  testsForEmptiness,
  isAssignedByLoop,
  isTestedInFinally,
  isTestedAsBranch,
  shiftsArguments,
  isLeftToTypes,
];

export function selectFindings(file: SourceFile, analyses: readonly FunctionAnalysis[]): Finding[] {
  const candidates = analyses
    .filter(({ findings }) => findings.size > 0)
    .flatMap(({ frame, findings }) =>
      [...findings].flatMap(([step, inStep]) => inStep.map((one) => weigh(frame, one, step))),
    )
    .filter((finding) => fitsCause(finding) && !EXCEPTIONS.some((applies) => applies(file, finding)));
  return firstOfEach(candidates).sort(inSourceOrder);
}

function weigh(frame: Frame, finding: Finding, { handler }: Step): Finding {
  const { doubt } = finding;
  // A `catch` around a search may be there for the miss.
  const isCaught = handler?.kind === 'catch' && doubt.inputs !== undefined;
  const isLeftOver =
    (doubt.cause === UNASSIGNED || doubt.cause === WRITTEN_NIL) &&
    doubt.forks !== undefined &&
    (enumeratesCases(
      frame,
      forksOf(doubt).flatMap(({ conditions }) => conditions),
    ) ||
      isAssignedByDesign(frame.file, finding.subject));
  return isCaught || isLeftOver ? { ...finding, doubt: weakened(doubt) } : finding;
}

/** A cast does not overrule a test that has just found nil. */
function isCast({ sourceCode }: SourceFile, { subject, kinds }: Finding): boolean {
  return Boolean(kinds & TRUTHY) && isCastToNotNil(subject, sourceCode);
}

function fitsCause({ subject, doubt: { cause } }: Finding): boolean {
  if (!cause.members) return true;
  const link = nextLink(subject);
  if (link && link.type !== 'MemberExpression') return cause.members.test('()');
  return cause.members.test((link && staticName(link)) ?? '[]');
}

/** With `strictNullChecks`, TypeScript reports a type that allows nil, and a type that does not overrules a guess. */
function isLeftToTypes({ types, claims }: SourceFile, { subject, doubt: { cause } }: Finding): boolean {
  if (!types?.isStrict) return false;
  const declared = types.kindsAt(subject);
  if (declared === undefined || declared & NIL) return types.listsNil(subject);
  const isDisputed = cause.inferred && declared === TRUTHY && !claims?.areTrusted(subject);
  return !cause.escapesTypes && !isDisputed;
}

/** One finding for each cause, and one for each chain. Strong evidence goes first. */
function firstOfEach(findings: Finding[]): Finding[] {
  const causes = new Set<TSESTree.Node>();
  const starts = new Set<number>();
  const isWeak = ({ doubt }: Finding): number => Number(doubt.cause.evidence === 'weak');
  return findings
    .sort((a, b) => isWeak(a) - isWeak(b) || inSourceOrder(a, b))
    .filter(({ subject, doubt }) => {
      const isFirst = !causes.has(doubt.node) && !starts.has(subject.range[0]);
      causes.add(doubt.node);
      starts.add(subject.range[0]);
      return isFirst;
    });
}

function inSourceOrder({ subject: a }: Finding, { subject: b }: Finding): number {
  return a.range[0] - b.range[0] || a.range[1] - b.range[1];
}
