import { getBindingIdentifiers, VISITOR_KEYS } from '@babel/types';
import type * as t from '@babel/types';
import { isPattern, type Pattern } from '../../forms/scope/patterns';
import { parse } from '../../parse';
import { Bindings, isWrite, outermostPattern } from '../../tree/bindings';
import { isFunction } from '../../tree/kinds';
import { closest, survey, type Place } from '../../tree/places';
import { asText, type Source } from '../source';
import { contains, spanOf, type Span } from '../span';
import { Additions } from './additions';
import { documentedName } from './documented-name';
import { inserted, surround, type Edit, type Piece } from './draft';

const JAVASCRIPT = /\.[cm]?jsx?$/;

/**
 * Edits that assert what each of some patterns destructures. A pattern that has no expression of its own gives way
 * to a name, and is bound from that name as early as it can be:
 *
 *     const { a } = x               const { a } = (x)!
 *     const { a: { b } } = x        const { a: n } = x, { b } = n!
 *     ({ a }: T | null) => a        (n: T | null) => { const { a } = n!; return a }
 */
export function assertPatterns(source: Source, places: Span[]): Edit[] {
  const starts = new Set(places.map(({ start }) => start));
  const additions = new Additions();
  const edits: Edit[] = [];
  const patterns: Place<Pattern>[] = [];
  const file = survey(parse(source.text, asText(source).extension).program, VISITOR_KEYS, (place) => {
    if (isPattern(place.node) && starts.has(spanOf(place.node).start)) patterns.push(place as Place<Pattern>);
  });
  const bindings = new Bindings(file);
  for (const place of patterns) {
    const value = ownValue(place);
    const references = value ? [] : referencesTo(place, bindings);
    if (value) edits.push(surround(spanOf(value), '(', ')!'));
    else if (canMove(place, references)) edits.push(move(place, source, additions, references.some(isWrite)));
  }
  return [...additions.edits, ...edits];
}

/** The expression whose type a pattern takes, if there is one. */
function ownValue(place: Place<Pattern>): t.Node | null | undefined {
  const [node, parent] = [place.node, place.parent?.node as t.Node];
  if (parent.type === 'AssignmentExpression') return parent.right;
  return parent.type === 'VariableDeclarator' && !node.typeAnnotation ? parent.init : undefined;
}

/** A default or a key that stays behind must not read a name that moves, as `b` does in `({ a }, b = a) => …`. */
function canMove(place: Place<Pattern>, references: Place[]): boolean {
  const root = outermostPattern(place);
  const neighbours = (root.key === 'params' ? (root.parent?.node as t.Function).params : [root.node]).map(spanOf);
  return references
    .filter((reference) => !isWrite(reference))
    .map(({ node }) => spanOf(node))
    .every((read) => contains(spanOf(place.node), read) || !neighbours.some((each) => contains(each, read)));
}

/** The reads and writes of the names in a pattern. */
function referencesTo(place: Place<Pattern>, bindings: Bindings): Place[] {
  return Object.keys(getBindingIdentifiers(place.node)).flatMap((name) => {
    const binding = bindings.lookUp(name, place);
    return binding ? bindings.referencesTo(binding) : [];
  });
}

function move(place: Place<Pattern>, { fileName, text }: Source, additions: Additions, isWritten: boolean): Edit {
  const span = bracketsOf(place.node, text);
  const withDefault = place.parent?.node.type === 'AssignmentPattern' ? place.parent : place;
  const name = (JAVASCRIPT.test(fileName) && documentedName(withDefault)) || `_nil$${span.start}`;
  let pattern: Piece[] = [];
  addBinding(place, name, isWritten, additions, (before, after) => [
    inserted(before, span),
    ...pattern,
    inserted(` = ${name}!${after}`, span),
  ]);
  return {
    ...span,
    apply(inside) {
      pattern = inside;
      return [inserted(name, span)];
    },
  };
}

/** @param binding Gives `pattern = name!` between two texts. */
function addBinding(
  place: Place<Pattern>,
  name: string,
  isWritten: boolean,
  additions: Additions,
  binding: (before: string, after: string) => Piece[],
): void {
  const owner = outermostPattern(place).parent as Place;
  const declaration = owner.parent as Place;
  // `nil.scope` guards only what is in a function. With no type, the variable takes that of what is assigned to it.
  const declareName = (): void =>
    additions.atStartOf(closest(place, ({ node }) => isFunction(node)) as Place, () => [
      inserted(`let ${name};`, spanOf(place.node)),
    ]);

  if (owner.node.type === 'AssignmentExpression') {
    declareName();
    additions.after(owner, () => binding(', ', ''));
  } else if (owner.node.type === 'ForOfStatement' || owner.node.type === 'ForInStatement') {
    declareName();
    additions.atStartOf(owner, () => binding('(', ');'));
  } else if (owner.node.type !== 'VariableDeclarator') {
    // A parameter. Only a constant lets a test of one destructured name narrow the others.
    const kind = isWritten ? 'var' : 'const';
    additions.atStartOf(owner, () => binding(`${kind} `, ';'));
  } else if (declaration.key === 'left') {
    const { kind } = declaration.node as t.VariableDeclaration;
    additions.atStartOf(declaration.parent as Place, () => binding(`${kind} `, ';'));
  } else {
    additions.after(owner, () => binding(', ', ''));
  }
}

/** Babel's span of a pattern includes its decorators and its type, which stay with the name. */
function bracketsOf(node: Pattern, text: string): Span {
  const [open, close] = node.type === 'ArrayPattern' ? ['[', ']'] : ['{', '}'];
  const { start, end } = spanOf(node);
  return {
    start: text.indexOf(open, node.decorators?.at(-1)?.end ?? start),
    end: text.lastIndexOf(close, (node.typeAnnotation?.start ?? end) - 1) + 1,
  };
}
