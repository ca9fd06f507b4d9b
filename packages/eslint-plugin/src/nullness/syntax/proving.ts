// Whether one mention of a path may show, at a later place, that it is not nil.
import type { TSESTree } from '@typescript-eslint/utils';
import { enclosing } from '../../ast/enclosing';
import { nextLink } from '../../ast/links';
import { encloses, isBranching, isLoop, oneOf } from '../../ast/node-types';
import { withWrappers } from '../../ast/wrappers';
import { isWriteTarget } from '../../ast/write-target';
import { startsGraph } from '../flow/graphs';
import { ASSERTIONS, TYPE_TESTS } from '../models/calls';
import { calleeName } from './callee';
import type { FileSyntax } from './file-syntax';
import { conditionOf } from './nil-tests';
import { isRelied } from './unguarded';

type Node = TSESTree.Node;

const LEAVES = /\b(?:return|throw|continue|break|exit)\b|[^=!<>]=[^=>]/;

export function mayProveAt(file: FileSyntax, mention: Node, place: Node): boolean {
  if (!mayComeBefore(mention, place) || !encloses(enclosing(mention, startsGraph) as Node, place)) return false;
  // What a variable is given is looked at apart, but the assignment may be a test too.
  if (isWriteTarget(mention)) return mention.type !== 'Identifier' || mayProveAssigned(file, mention, place);
  return (isUse(mention) && !isAssignedAfter(mention, place)) || mayTest(file, mention, place);
}

/** `if ((row = next())) …` and `(row = next()).id` */
export function mayProveAssigned(file: FileSyntax, { parent }: Node, place: Node): boolean {
  return parent?.type === 'AssignmentExpression' && (isUse(parent) || mayTest(file, parent, place));
}

/** The last part of a `for` and the defaults of a pattern run after code that is written below them. */
export function mayComeBefore(mention: Node, place: Node): boolean {
  return mention.range[0] < place.range[0] || enclosing(place, runsLate) !== undefined;
}

function runsLate(node: Node): boolean {
  return node.type === 'AssignmentPattern' || (node.parent?.type === 'ForStatement' && node.parent.update === node);
}

/** `a.b = a?.c` uses `a` last. */
function isAssignedAfter(mention: Node, place: Node): boolean {
  const assignment = mention.parent?.parent;
  return (
    assignment?.type === 'AssignmentExpression' &&
    assignment.operator === '=' &&
    assignment.left === mention.parent &&
    encloses(assignment, place)
  );
}

function isUse(mention: Node): boolean {
  const { parent } = withWrappers(mention);
  return parent?.type === 'VariableDeclarator' ? parent.id.type !== 'Identifier' : isRelied(mention, false);
}

/** Follows what the mention gives for nil up to a fork, and tells whether nil is kept from the place. */
function mayTest(file: FileSyntax, mention: Node, place: Node): boolean {
  const leaves = (node: Node | null): boolean => node !== null && LEAVES.test(file.sourceCode.getText(node));
  const leavesBefore = (fork: Node | undefined): boolean =>
    fork?.type === 'IfStatement' && !encloses(fork, place) && leaves(fork.consequent);
  /** Nothing if it is the same for every nil, but not known. */
  let outcome: boolean | undefined = false;
  for (let node = mention, parent = node.parent; parent; node = parent, parent = node.parent) {
    if (nextLink(node) === parent) {
      // `a?.b(a?.c)`
      if (encloses(parent, place)) return true;
    } else if (parent.type === 'CallExpression') {
      const name = calleeName(parent);
      if (name === 'Object.is') outcome = undefined;
      else if (name !== 'Boolean' && !TYPE_TESTS.test(name)) return ASSERTIONS.test(name);
    } else if (parent.type === 'UnaryExpression') {
      outcome = parent.operator === '!' && outcome !== undefined ? !outcome : undefined;
    } else if (parent.type === 'BinaryExpression') {
      outcome = outcomeOfComparison(parent, node);
    } else if (parent.type === 'LogicalExpression') {
      const stops: boolean = outcome !== (parent.operator === '&&');
      if (parent.left === node && (encloses(parent.right, place) ? stops : leaves(parent.right))) return true;
      if (encloses(parent, place)) return false;
      // The other operand has the last word. It may be known, as in `if (error) return; if (!a && !error) return;`.
      if (!stops) return parent.operator === '&&' && leavesBefore(conditionOf(parent).parent);
    } else if (isBranching(parent) && parent.test === node) {
      if (encloses(parent.consequent, place)) return outcome !== true;
      if (parent.alternate && encloses(parent.alternate, place)) return outcome !== false;
      return (outcome !== false && leaves(parent.consequent)) || (outcome !== true && leaves(parent.alternate));
    } else if (!passesOn(parent)) {
      return isLoop(parent) || parent.type.startsWith('Switch');
    }
  }
  return false;
}

const passesOn = oneOf('ChainExpression', 'SequenceExpression', 'AssignmentExpression', 'ConditionalExpression');

/** `a?.b === 'on'` and `a?.length > 0` fail for nil. */
function outcomeOfComparison({ operator, left, right }: TSESTree.BinaryExpression, side: Node): boolean | undefined {
  const other = left === side ? right : left;
  const isPlain = side.type === 'ChainExpression' && other.type === 'Literal' && other.raw !== 'null';
  return isPlain ? operator.startsWith('!') : undefined;
}
