import type { TSESTree } from '@typescript-eslint/utils';
import { readChain, type ChainLink } from '../ast/chain';
import { initialValueOf } from '../ast/initial-value';
import { subjectOf } from '../ast/links';
import { unwrap } from '../ast/wrappers';
import { isTypeChecked } from '../compiler/checked-file';
import { binary, call, copy, type Code, type Edit } from '../fix/code';
import { isPrivate, startsNewChain, withOptionalLinks } from '../fix/optional-links';
import { canParse, macroStyleAt } from '../fix/style';
import type { Facts } from '../guards/facts';
import type { Fallback } from '../guards/guard';
import { readOperand, takesUndefined } from '../guards/operand';
import { harmlessCall } from './calls';
import { isAlwaysThere } from './host';
import type { Break } from './breaks';

export interface GuardedChain {
  code: Code;
  /** Adds the macro's import. */
  edits: readonly Edit[];
}

/**
 * The expression with its chain guarded, so that it gives the fallback where it threw. Without a fallback it gives
 * `undefined`.
 *
 * @returns Nothing if some break lies outside the chain, as in `a.b + c.d.e`, where it would still throw.
 */
export function guardedChain(
  expression: TSESTree.Node,
  fallback: Fallback | undefined,
  breaks: readonly Break[],
  facts: Facts,
): GuardedChain | undefined {
  const { context, sourceCode } = facts;
  const operand = readOperand(expression, facts);
  const { node, root, links } = readChain(operand.chain.node, sourceCode);
  const own = new Set<TSESTree.Node>(links);
  if (!breaks.every((found) => own.has(found.node)) || root.type === 'LogicalExpression') return undefined;

  // `a.b.length > 0` needs no fallback if `undefined > 0` is that fallback.
  const hasOperators = operand.operators.length > 0;
  if (hasOperators && !(Object.is(operand.apply(undefined), fallback?.value) && takesUndefined(operand, facts)))
    return undefined;
  const after = hasOperators || fallback?.value === undefined ? [] : [fallback.code];

  const macro = macroStyleAt(context, expression);
  if (macro) return { code: operand.print(call(macro.name, copy(sourceCode, node), ...after)), edits: macro.edits };
  if (!canParse(context, 2020) || (isTypeChecked(context) && links.some(isPrivate))) return undefined;

  const chain = withOptionalLinks(
    sourceCode,
    node,
    links.filter((link) => needsGuard(link, facts)),
  );
  return { code: operand.print(after[0] ? binary(chain, '??', after[0]) : chain), edits: [] };
}

/** Calls stay unguarded: a method that is missing is one of the bugs that the handler hid. */
function needsGuard(link: ChainLink, facts: Facts): boolean {
  const { sourceCode } = facts;
  const subject = unwrap(subjectOf(link));
  if (/^(?:Super|ThisExpression)$/.test(subject.type) || isAlwaysThere(subject, sourceCode)) return false;
  if (startsNewChain(sourceCode, link) && subject.type.endsWith('Expression')) return true;
  if (link.type === 'CallExpression' || !facts.canBeNilAtRunTime(subject)) return false;
  const value = initialValueOf(subject, sourceCode) ?? subject;
  return value.type !== 'CallExpression' || harmlessCall(value, sourceCode) !== 'value';
}
