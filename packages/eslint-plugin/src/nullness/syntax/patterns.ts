import { RegExpParser, type AST } from '@eslint-community/regexpp';
import type { TSESTree } from '@typescript-eslint/utils';
import { staticName, staticString } from '../../ast/static-name';

/** The `re` of `text.match(re)` or `re.exec(text)`. */
export function patternOfSearch(node: TSESTree.Node): TSESTree.Node | undefined {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined;
  const method = staticName(node.callee);
  if (method === 'match') return node.arguments[0];
  return method === 'exec' ? node.callee.object : undefined;
}

/** The syntax tree of a regular expression that is written out, as a literal or as text for `RegExp`. */
export function parsePattern(node: TSESTree.Node): AST.Pattern | undefined {
  const [text] = node.type === 'NewExpression' || node.type === 'CallExpression' ? node.arguments : [node];
  const regex = text?.type === 'Literal' && 'regex' in text ? text.regex : undefined;
  const source = regex?.pattern ?? (text && staticString(text));
  if (source === undefined) return undefined;
  const flags = { unicode: regex?.flags.includes('u') ?? false, unicodeSets: regex?.flags.includes('v') ?? false };
  try {
    return new RegExpParser().parsePattern(source, 0, source.length, flags);
  } catch {
    return undefined;
  }
}

/**
 * Whether the pattern is written to match any text: it can match nothing, and if it is anchored at both ends it has
 * a catch-all such as `.*` between. Line breaks, which `.` does not match, are not held against it.
 */
export function alwaysMatches({ alternatives }: AST.Pattern | AST.Group | AST.CapturingGroup): boolean {
  return alternatives.some(({ elements }) => {
    const isAnchored = elements.some(anchors('start')) && elements.some(anchors('end'));
    // `/^.(\w*)/` misses only the empty text.
    const required = elements.filter((element) => !canBeEmpty(element));
    return (
      required.length < 2 &&
      required.every(({ raw }) => ANY_CHARACTER.test(raw)) &&
      (!isAnchored || elements.some(takesAnything))
    );
  });
}

/** Whether the group of that number or name can stay out of a match. */
export function isOptionalGroup(pattern: AST.Pattern, key: string): boolean {
  const group = groupsIn(pattern).find(({ name }, index) => name === key || String(index + 1) === key);
  for (let outer: AST.Node | null | undefined = group?.parent; outer; outer = outer.parent) {
    if (outer.type === 'Quantifier' && outer.min === 0) return true;
  }
  return false;
}

function groupsIn(node: AST.Pattern | AST.Element): AST.CapturingGroup[] {
  if (node.type === 'Quantifier') return groupsIn(node.element);
  const inner = 'alternatives' in node ? node.alternatives.flatMap(({ elements }) => elements.flatMap(groupsIn)) : [];
  return node.type === 'CapturingGroup' ? [node, ...inner] : inner;
}

function isGroup(element: AST.Element): element is AST.Group | AST.CapturingGroup {
  return element.type === 'Group' || element.type === 'CapturingGroup';
}

function anchors(end: 'start' | 'end'): (element: AST.Element) => boolean {
  return (element) =>
    isGroup(element)
      ? element.alternatives.every(({ elements }) => elements.some(anchors(end)))
      : element.type === 'Assertion' && element.kind === end;
}

function canBeEmpty(element: AST.Element): boolean {
  if (element.type === 'Quantifier') return element.min === 0 || canBeEmpty(element.element);
  if (element.type === 'Assertion') return element.kind === 'start' || element.kind === 'end';
  return isGroup(element) && element.alternatives.some(({ elements }) => elements.every(canBeEmpty));
}

function takesAnything(element: AST.Element): boolean {
  if (isGroup(element)) return element.alternatives.some(({ elements }) => elements.some(takesAnything));
  if (element.type !== 'Quantifier') return false;
  return (element.max === Infinity && ANY_CHARACTER.test(element.element.raw)) || takesAnything(element.element);
}

const ANY_CHARACTER = /^(?:\.|\[\^\]|\[\\([sdw])\\\1\])$/i;
