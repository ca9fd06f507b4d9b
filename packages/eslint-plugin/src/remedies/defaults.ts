import type { TSESTree } from '@typescript-eslint/utils';
import { readChain, type ChainLink } from '../ast/chain';
import { initialValueOf } from '../ast/initial-value';
import { nextLink, subjectOf, type Link } from '../ast/links';
import { lastName } from '../ast/names';
import { withWrappers } from '../ast/wrappers';
import { isWriteTarget } from '../ast/write-target';
import { isTypeChecked } from '../compiler/checked-file';
import type { Context } from '../create-rule';
import { isDivisor } from '../fallbacks/intent';
import { binary, copy, join, type Code } from '../fix/code';
import { linksFrom } from '../fix/guard-link';
import { quoted } from '../fix/layout';
import { canBeOptional, isPrivate, startsNewChain, withOptionalLinks } from '../fix/optional-links';
import { Precedence } from '../fix/precedence';
import { replaceExpression } from '../fix/replace';
import { canParse } from '../fix/style';
import { occurrencesOf } from '../guards/occurrences';
import type { Remedy } from './remedy';
import type { Tolerance } from './tolerance';
import { isIterated, patternOf, readsAfter, targetOf, throwsOnNil } from './uses';

/** The empty value that can stand in for a missing one. */
type Empty = 'list' | 'object' | 'text';

/** What a method gives on an empty list or text: another such, a plain answer, or nil. */
type Result = Empty | 'answer' | 'nil';

const methods = (result: Result, names: string): [string, Result][] => names.split(' ').map((name) => [name, result]);

const METHODS: Partial<Record<Empty, ReadonlyMap<string, Result>>> = {
  list: new Map([
    ...methods('list', 'concat filter flat flatMap map reverse slice sort toReversed toSorted'),
    ...methods('answer', 'every findIndex forEach includes indexOf reduce some'),
    ...methods('nil', 'at find findLast pop shift'),
    ...methods('text', 'join'),
  ]),
  text: new Map([
    ...methods('text', 'concat replace replaceAll slice substring toLowerCase toUpperCase trim trimEnd trimStart'),
    ...methods('answer', 'endsWith includes indexOf startsWith'),
    ...methods('nil', 'at match'),
    ...methods('list', 'split'),
  ]),
};

/** `header?.length ?? 0`, where the chain ends in a count that the code computes with. */
export function countAsZero(
  link: Link,
  isDoubted: (subject: TSESTree.Node) => boolean,
  context: Context,
): Remedy | undefined {
  const { sourceCode } = context;
  const links = linksFrom(link);
  const end = links.at(-1) ?? link;
  if (!['length', 'size'].includes(lastName(end)) || isWriteTarget(end) || isDivisor(withWrappers(end)))
    return undefined;
  if (!canParse(context, 2020) || !links.every(canBeOptional) || links.some(isPrivate)) return undefined;
  const needsGuard = (one: ChainLink): boolean =>
    one === link || startsNewChain(sourceCode, one) || isDoubted(subjectOf(one));
  const code = binary(withOptionalLinks(sourceCode, end, links.filter(needsGuard)), '??', literal('0'));
  const whole = end.parent.type === 'ChainExpression' ? end.parent : end;
  return { messageId: 'useDefault', data: { value: '0' }, edits: [replaceExpression(sourceCode, whole, code)] };
}

/**
 * `(text.match(re) ?? []).map(f)` for one use. For several, the default goes where the variable is declared, if no code
 * tells a missing value from an empty one.
 */
export function emptyDefault(
  subject: TSESTree.Node,
  hasLaterUses: boolean,
  tolerance: Tolerance,
  context: Context,
): Remedy | undefined {
  const { sourceCode } = context;
  const place = hasLaterUses ? initialValueOf(subject, sourceCode) : subject;
  if (!place || !canParse(context, 2020) || isLeftOfChain(place, context)) return undefined;
  const uses = hasLaterUses ? occurrencesOf(subject, sourceCode).filter((one) => one !== targetOf(place)) : [subject];
  if (!uses.every((use) => throwsOnNil(use, sourceCode))) return undefined;

  const fitting = (['list', 'text', 'object'] as const).filter((empty) => uses.every((use) => takes(use, empty)));
  const [empty] = fitting;
  // `slice` and `includes` do not tell a list from a text, and the wrong one would change the type of the result.
  if (!empty || (fitting.length > 1 && !uses.every((use) => isIterated(use) || patternOf(use)))) return undefined;
  const value = { list: '[]', object: '{}', text: quoted(sourceCode, '') }[empty];
  const whole = place.parent?.type === 'ChainExpression' ? place.parent : place;
  const code = binary(copy(sourceCode, whole), '??', literal(value));
  return { messageId: 'useDefault', data: { value }, edits: [replaceExpression(sourceCode, whole, code)] };

  /** Whether the code that uses the expression works if it is empty. */
  function takes(node: TSESTree.Node, kind: Empty, seen = new Set<TSESTree.Node>()): boolean {
    if (seen.has(node)) return true;
    seen.add(node);
    const pattern = patternOf(node);
    if (pattern) {
      const isList = pattern.type === 'ArrayPattern';
      const targets = isList
        ? pattern.elements
        : pattern.properties.map((one) => (one.type === 'Property' ? one.value : one));
      const fits = isList ? kind === 'list' : kind === 'object' && !isTypeChecked(context);
      return fits && targets.every((target) => !target || tolerance.ofTarget(target, pattern.parent));
    }
    const link = nextLink(node);
    if (link) return link.type === 'MemberExpression' && !isWriteTarget(link) && hasMember(link, kind, seen);
    const target = targetOf(node);
    if (!target) return !isIterated(node) || kind === 'list';
    return readsAfter(target.parent ?? target, target, sourceCode).every((read) => takes(read, kind, seen));
  }

  function hasMember(member: TSESTree.MemberExpression, kind: Empty, seen: Set<TSESTree.Node>): boolean {
    const call = nextLink(member);
    if (member.computed) return kind === 'list' && tolerance.of(member);
    if (lastName(member) === 'length') return kind !== 'object' && !isDivisor(withWrappers(member));
    const result = METHODS[kind]?.get(lastName(member));
    if (!result || call?.type !== 'CallExpression') return false;
    if (lastName(member) === 'reduce') return call.arguments.length > 1;
    return result === 'answer' || (result === 'nil' ? tolerance.of(call) : takes(call, result, seen));
  }
}

/** In `a?.b.c`, a default for `a?.b` would also apply where `a` is nil and nothing throws. */
function isLeftOfChain(node: TSESTree.Node, { sourceCode }: Context): boolean {
  return nextLink(node) === node.parent && readChain(node, sourceCode).links.some(({ optional }) => optional);
}

function literal(text: string): Code {
  return join(Precedence.primary, text);
}
