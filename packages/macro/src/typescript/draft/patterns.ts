import { traverse, type NodePath } from '@babel/core';
import type * as t from '@babel/types';
import type { Pattern } from '../../forms/scope/patterns';
import { parseSource, type Source } from '../source';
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
  const visit = (path: NodePath<Pattern>): void => {
    if (!starts.has(spanOf(path.node).start)) return;
    const value = ownValue(path);
    if (value) edits.push(surround(spanOf(value), '(', ')!'));
    else if (canMove(path)) edits.push(move(path, source, additions));
  };
  traverse(parseSource(source), { ObjectPattern: visit, ArrayPattern: visit });
  return [...additions.edits, ...edits];
}

/** The expression whose type a pattern takes, if there is one. */
function ownValue({ node, parent }: NodePath<Pattern>): t.Node | null | undefined {
  if (parent.type === 'AssignmentExpression') return parent.right;
  return parent.type === 'VariableDeclarator' && !node.typeAnnotation ? parent.init : undefined;
}

/** The outermost pattern around this one, with its default or dots if it is a parameter. */
function outermost(path: NodePath): NodePath {
  const parent = path.parentPath as NodePath;
  return /Pattern$|^(ObjectProperty|RestElement)$/.test(parent.type) ? outermost(parent) : path;
}

/** A default or a key that stays behind must not read a name that moves, as `b` does in `({ a }, b = a) => …`. */
function canMove(path: NodePath<Pattern>): boolean {
  const root = outermost(path);
  const neighbours = (root.listKey === 'params' ? (root.container as t.Node[]) : [root.node]).map(spanOf);
  return bindingsOf(path)
    .flatMap((binding) => binding?.referencePaths ?? [])
    .map(({ node }) => spanOf(node))
    .every((read) => contains(spanOf(path.node), read) || !neighbours.some((each) => contains(each, read)));
}

function bindingsOf(path: NodePath<Pattern>): ReturnType<NodePath['scope']['getBinding']>[] {
  return Object.keys(path.getBindingIdentifiers()).map((name) => path.scope.getBinding(name));
}

function move(path: NodePath<Pattern>, { fileName, text }: Source, additions: Additions): Edit {
  const span = bracketsOf(path.node, text);
  const withDefault = path.parentPath.isAssignmentPattern() ? path.parentPath : path;
  const name = (JAVASCRIPT.test(fileName) && documentedName(withDefault)) || `_nil$${span.start}`;
  let pattern: Piece[] = [];
  addBinding(path, name, additions, (before, after) => [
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
  path: NodePath<Pattern>,
  name: string,
  additions: Additions,
  binding: (before: string, after: string) => Piece[],
): void {
  const owner = outermost(path).parentPath as NodePath;
  const declaration = owner.parentPath as NodePath;
  // `nil.scope` guards only what is in a function. With no type, the variable takes that of what is assigned to it.
  const declareName = (): void =>
    additions.atStartOf(path.getFunctionParent() as NodePath, () => [inserted(`let ${name};`, spanOf(path.node))]);

  if (owner.isAssignmentExpression()) {
    declareName();
    additions.after(owner, () => binding(', ', ''));
  } else if (owner.isForXStatement()) {
    declareName();
    additions.atStartOf(owner, () => binding('(', ');'));
  } else if (!owner.isVariableDeclarator()) {
    // A parameter. Only a constant lets a test of one destructured name narrow the others.
    const kind = bindingsOf(path).every((each) => each?.constant) ? 'const' : 'var';
    additions.atStartOf(owner, () => binding(`${kind} `, ';'));
  } else if (declaration.key === 'left') {
    const { kind } = declaration.node as t.VariableDeclaration;
    additions.atStartOf(declaration.parentPath as NodePath, () => binding(`${kind} `, ';'));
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
