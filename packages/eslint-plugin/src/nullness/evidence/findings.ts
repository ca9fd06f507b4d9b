// Chooses the findings that are worth a report.
import type { TSESTree } from '@typescript-eslint/utils';
import { nextLink } from '../../ast/links';
import { staticName } from '../../ast/static-name';
import type { Step } from '../flow/graph';
import type { FunctionAnalysis } from '../function-analysis';
import type { SourceFile } from '../source-file';
import { NIL } from '../state/kinds';
import type { Finding } from '../transfer/frame';

export function selectFindings(file: SourceFile, analyses: readonly FunctionAnalysis[]): Finding[] {
  const candidates = analyses
    .flatMap(({ findings }) => [...findings].flatMap(([step, inStep]) => inStep.map((one) => weigh(one, step))))
    .filter((finding) => fitsCause(finding) && !isLeftToTypes(file, finding));
  return firstOfEach(candidates).sort(inSourceOrder);
}

/** A `catch` around a search may be there for the miss. */
function weigh(finding: Finding, { handler }: Step): Finding {
  const { doubt } = finding;
  if (handler?.kind !== 'catch' || !doubt.inputs) return finding;
  return { ...finding, doubt: { ...doubt, cause: { ...doubt.cause, evidence: 'weak' } } };
}

function fitsCause({ subject, doubt: { cause } }: Finding): boolean {
  if (!cause.members) return true;
  const link = nextLink(subject);
  if (link && link.type !== 'MemberExpression') return cause.members.test('()');
  return cause.members.test((link && staticName(link)) ?? '[]');
}

/** With `strictNullChecks`, TypeScript reports a type that allows nil, and a type that does not overrules a guess. */
function isLeftToTypes({ types }: SourceFile, { subject, doubt }: Finding): boolean {
  if (!types?.isStrict) return false;
  const declared = types.kindsAt(subject);
  return declared === undefined ? types.listsNil(subject) : Boolean(declared & NIL) || !doubt.cause.escapesTypes;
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
