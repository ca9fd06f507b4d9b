// `account.currency.toUpperCase() || 'EUR'`: the fallback shows that the author expects it to be missing.
import type { TSESTree } from '@typescript-eslint/utils';
import { dottedName, lastName } from '../../ast/names';
import { staticString } from '../../ast/static-name';
import { weakened, type Cause, type Doubt } from '../state/doubt';
import { NIL } from '../state/kinds';
import { holdsPrimitive, isPlainlyThere } from '../syntax/holdings';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';

const LATE_FALLBACK: Cause = {
  kind: 'late fallback',
  reason: 'the fallback {code} on line {line} expects that case, but comes after this use',
  advice: 'Guard this use or, if the value is always there, remove the fallback.',
  evidence: 'strong',
  inferred: true,
};

/** What they give is never nil, and is empty only if the receiver is. */
const KEEPS_ITS_RECEIVER = /^(?:to(?:Locale)?(?:Lower|Upper)Case|toString|toFixed|toISOString|map|filter|split)$/;

export default {
  rank: 8,
  leads: ({ file }) =>
    file.outline.forks.filter((fork) => {
      const call = fork.type === 'LogicalExpression' && fork.left.type === 'CallExpression' ? fork.left : undefined;
      return call?.callee.type === 'MemberExpression' && doubtOf(file, call.callee.object)?.cause.evidence === 'strong';
    }),
  used: ({ file }, { node }) => doubtOf(file, node),
  weigh({ file }, finding) {
    const doubt = finding.doubt.cause.kind === 'environment' && doubtOf(file, finding.subject);
    return doubt ? { ...finding, doubt } : finding;
  },
} satisfies Source;

function doubtOf(file: SourceFile, node: TSESTree.Node): Doubt | undefined {
  const { parent: member } = node;
  if (member?.type !== 'MemberExpression' || node.type === 'CallExpression') return undefined;
  const end = member.parent.type === 'CallExpression' ? member.parent : member;
  const { parent } = end;
  if (parent.type !== 'LogicalExpression' || parent.operator === '&&' || parent.left !== end) return undefined;
  const isPointless =
    end === member
      ? node.type === 'MemberExpression' && lastName(member) === 'length' && isZero(parent.right)
      : KEEPS_ITS_RECEIVER.test(lastName(member)) && isValue(parent.right);
  if (!isPointless || holdsPrimitive(file, node) || isPlainlyThere(file, node)) return undefined;
  const doubt = { cause: LATE_FALLBACK, node: parent.right, nil: NIL };
  if (dottedName(node)?.startsWith('process.env.')) return doubt;
  // `rows.map(show) || []` and `rows.length || 0` are often written in the belief that those may give nothing.
  return file.isTyped || staticString(parent.right) === undefined ? weakened(doubt) : doubt;
}

function isZero(node: TSESTree.Node): boolean {
  return node.type === 'Literal' && node.value === 0;
}

function isValue(node: TSESTree.Node): boolean {
  return staticString(node) !== undefined || node.type === 'ArrayExpression';
}
