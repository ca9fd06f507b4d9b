import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { readChain, type Chain } from '../../ast/chain';
import type { Primitive } from '../../ast/constant';
import { nextLink } from '../../ast/links';
import { parenthesesAround, rangeWithParentheses } from '../../ast/parentheses';
import { staticName } from '../../ast/static-name';
import { isWrapper, withWrappers } from '../../ast/wrappers';
import { isWriteTarget } from '../../ast/write-target';
import type { Edit } from '../../fix/code';
import { canBeOptional, withOptionalLinks } from '../../fix/optional-links';
import { Precedence, precedenceOf } from '../../fix/precedence';
import { replaceExpression } from '../../fix/replace';
import { isBound } from '../../sight/host';
import type { Facts } from '../facts';
import type { Guard } from '../guard';
import { planRewrite, type Plan } from '../plan';
import { goesOn, needsPlainValue, observe } from '../position';
import { follow, guardSteps, stepsOf, type Step } from '../steps';
import { isRefused, unknownTypeCaveat } from '../type-obstacle';
import { UNAFFECTED, UNKNOWN, type Outcome } from '../values';

/** The `a || {}` of `(a || {}).b`. */
interface StandIn {
  node: TSESTree.LogicalExpression;
  empty: object;
}

/** `(a || {}).b`, `((a ?? {}).b ?? {}).c`, `(a || [])[0]`. The outermost stand-in takes those inside it along. */
export function planEmptyObject(node: TSESTree.LogicalExpression, facts: Facts): Plan | undefined {
  if (!readStandIn(node)) return undefined;
  let end: TSESTree.Node = node;
  for (let link = nextLink(end); link; link = nextLink(link)) {
    if (!canBeOptional(link)) return undefined;
    end = link;
  }
  const { parent } = withWrappers(end);
  if (isWriteTarget(end) || isBound(end) || needsPlainValue(end) || (parent && readStandIn(parent))) return undefined;
  const guard = readGuard(end, facts);
  return guard && planRewrite(guard, facts);
}

function readStandIn(node: TSESTree.Node): StandIn | undefined {
  if (node.type !== 'LogicalExpression' || node.operator === '&&') return undefined;
  const { right } = node;
  const isObject = right.type === 'ObjectExpression' && right.properties.length === 0;
  const isArray = right.type === 'ArrayExpression' && right.elements.length === 0;
  const link = isObject || isArray ? nextLink(node) : undefined;
  if (link?.type !== 'MemberExpression') return undefined;

  // In `(a || []).length` and `(a || []).map(f)`, the stand-in gives the result.
  const empty = isArray ? [] : {};
  const name = staticName(link);
  return name !== undefined && name in empty ? undefined : { node, empty };
}

/** A stretch of the chain, and the stand-in that is its root. Only the first has none. */
interface Part {
  chain: Chain;
  steps: Step[];
  standIn: StandIn | undefined;
}

function readParts(end: TSESTree.Node, sourceCode: TSESLint.SourceCode): Part[] {
  const parts: Part[] = [];
  for (let node: TSESTree.Node | undefined = end; node; node = parts.at(-1)?.standIn?.node.left) {
    const chain = readChain(node, sourceCode);
    parts.push({ chain, steps: stepsOf(chain, sourceCode), standIn: readStandIn(chain.root) });
  }
  return parts.reverse();
}

function readGuard(end: TSESTree.Node, facts: Facts): Guard | undefined {
  const { sourceCode } = facts;
  const parts = readParts(end, sourceCode);
  const root = parts[0]?.chain.root;
  const standIns = parts.flatMap(({ standIn }) => standIn?.node ?? []);
  if (!root || !standIns.some(({ left }) => facts.canBeNil(left))) return undefined;

  const links = parts.flatMap(({ chain }) => chain.links);
  const guarded = new Set(parts.map(({ chain, standIn }) => standIn && chain.links[0]));
  const steps = guardSteps(
    parts.flatMap((part) => part.steps),
    (depth) => guarded.has(links[depth]),
  );
  const truthinessGuards = parts.flatMap(({ standIn, steps: [step] }) =>
    // Under a cast, the link is looked up on the type of the cast.
    standIn?.node.operator === '||' && !isWrapper(standIn.node.parent) ? { subject: standIn.node.left, step } : [],
  );
  if (isRefused(links, steps, truthinessGuards, facts)) return undefined;

  const removals = standIns.flatMap((node) => removeStandIn(node, sourceCode));
  const optionalLinks = links.filter((_, depth) => steps[depth]?.optional);
  return {
    idiom: 'emptyObject',
    loc: end.loc,
    root,
    steps,
    subjects: [root, ...links].map((node) => facts.subject(node)),
    original: (depth, value) => runParts(parts, depth, value),
    observe: (outcome) => observe(outcome, end, sourceCode),
    print: (optional) => withOptionalLinks(sourceCode, end, optional ? optionalLinks : [], removals),
    place: (code) => [replaceExpression(sourceCode, end, code)],
    caveat: unknownTypeCaveat(truthinessGuards, facts),
  };
}

function runParts(parts: readonly Part[], depth: number, start: Primitive): Outcome | typeof UNAFFECTED {
  let value: Outcome = start;
  let skip = depth;
  for (const { steps, standIn } of parts) {
    if (typeof value === 'symbol') break;
    const isReplaced: boolean = standIn !== undefined && skip <= 0 && goesOn(standIn.node.operator, value);
    value = follow(steps, Math.max(skip, 0), standIn && isReplaced ? standIn.empty : value);
    if (value === UNKNOWN && !isReplaced) return UNAFFECTED;
    skip -= steps.length;
  }
  return value;
}

/** Takes out `|| {}`, and the parentheses too where what is left can do without. */
function removeStandIn(node: TSESTree.LogicalExpression, sourceCode: TSESLint.SourceCode): Edit[] {
  const left = rangeWithParentheses(node.left, sourceCode);
  const [, leftEnd] = left;
  const [open, close] = parenthesesAround(node, sourceCode)[0] ?? [];
  const isCast = open && sourceCode.getCommentsBefore(open).length > 0;
  const standsAlone = left !== node.left.range || precedenceOf(node.left) >= Precedence.optionalChain;
  if (!open || !close || isCast || !standsAlone) {
    return [{ range: [leftEnd, node.range[1]], text: '' }];
  }
  return [
    { range: [open.range[0], node.range[0]], text: '' },
    { range: [leftEnd, close.range[1]], text: '' },
  ];
}
