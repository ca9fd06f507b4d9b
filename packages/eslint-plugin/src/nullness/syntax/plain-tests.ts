// The tests for nil in a file, and the code that each plainly keeps nil from, by its shape alone.
import type { TSESTree } from '@typescript-eslint/utils';
import { isLink, subjectOf } from '../../ast/links';
import { isLoop, oneOf } from '../../ast/node-types';
import { staticString } from '../../ast/static-name';
import { unwrap, withWrappers } from '../../ast/wrappers';
import { NIL, UNDEFINED, type Kinds } from '../state/kinds';
import { nilOf } from './clearing';
import type { FileSyntax } from './file-syntax';
import { keyOf, wordOf } from './keys';
import { memoizedInFile } from './memo';
import { isNegation } from './nil-tests';

type Node = TSESTree.Node;

export interface PlainTest {
  /** `a` in `if (!a)`, or the whole of `a == null`. */
  readonly node: Node;
  readonly subject: Node;
  readonly word: string;
  readonly nil: Kinds;
  /** What `node` gives for nil. */
  readonly outcome: boolean;
  /** The subject is the `a` of `if (a?.b)`. */
  readonly isLink: boolean;
}

export interface Region {
  readonly range: readonly [number, number];
  /** Another way leads in as well, as in `if (force || a) …`. So it is safe only from the nil that this test finds. */
  readonly isShared: boolean;
}

export const plainTestsIn = memoizedInFile((file: FileSyntax): readonly PlainTest[] => {
  const { forks, tests, operations } = file.outline;
  const found: PlainTest[] = [];

  function add(node: Node, subject: Node, nil: Kinds, outcome: boolean): void {
    const word = wordOf(subject);
    if (word) found.push({ node, subject, word, nil, outcome, isLink: false });
    if (subject.type !== 'ChainExpression' || !(nil & UNDEFINED)) return;
    for (let link = unwrap<Node>(subject); isLink(link); link = unwrap(subjectOf(link))) {
      const inner = subjectOf(link);
      if ('optional' in link && link.optional)
        found.push({ node, subject: inner, word: wordOf(inner), nil: NIL, outcome, isLink: true });
    }
  }

  function addCondition(condition: Node): void {
    let node = condition;
    while (node.type === 'LogicalExpression' || node.type === 'SequenceExpression')
      node = node.type === 'LogicalExpression' ? node.right : (node.expressions.at(-1) as Node);
    add(node, node, NIL, false);
  }

  function addComparison(node: TSESTree.BinaryExpression, subject: Node, other: Node): void {
    const outcome = node.operator[0] === '=';
    if (subject.type === 'UnaryExpression' && subject.operator === 'typeof') {
      if (staticString(other) === 'undefined') add(node, subject.argument, UNDEFINED, outcome);
    } else if (file.origins.isNilLiteral(other)) {
      add(node, subject, node.operator.length === 3 ? nilOf(other) : NIL, outcome);
    }
  }

  for (const fork of forks) addCondition(fork.type === 'LogicalExpression' ? fork.left : fork.test);
  for (const test of tests) addCondition(test);
  for (const node of operations) {
    if (node.type === 'UnaryExpression') {
      if (node.operator === '!') addCondition(node.argument);
    } else if (node.operator[1] === '=' && (node.operator[0] === '=' || node.operator[0] === '!')) {
      addComparison(node, node.left, node.right);
      addComparison(node, node.right, node.left);
    }
  }
  return found;
});

/** The code that the subject does not reach as nil. */
export function regionsOf(file: FileSyntax, test: PlainTest): Region[] {
  const regions: Region[] = [];
  let { node, outcome } = test;
  let isShared = false;
  const add = (range: Region['range'] | undefined): unknown => range && regions.push({ range, isShared });

  for (let parent = node.parent; parent; node = parent, parent = node.parent) {
    if (isNegation(parent)) {
      outcome = !outcome;
    } else if (parent.type === 'LogicalExpression') {
      const stops = parent.operator === (outcome ? '||' : '&&');
      if (parent.left === node && !stops) {
        // `options = options || {}`
        if (!outcome && assigns(file, parent.parent, test)) add(restOfBlock(parent.parent.parent));
        break;
      }
      if (parent.left === node) add(parent.right.range);
      else isShared ||= !stops;
    } else if (parent.type === 'IfStatement' || parent.type === 'ConditionalExpression') {
      if (parent.test !== node) break;
      const [taken, other] = outcome ? [parent.consequent, parent.alternate] : [parent.alternate, parent.consequent];
      add(other?.range);
      if (parent.type === 'IfStatement' && taken && isDealtWith(file, taken, test)) add(restOfBlock(parent));
      break;
    } else {
      if (isLoop(parent) && parent.type !== 'DoWhileStatement' && !outcome) add([node.range[1], parent.range[1]]);
      break;
    }
  }
  return regions;
}

/** From the end of a statement to that of the list that holds it. */
export function restOfBlock(statement: Node | undefined): Region['range'] | undefined {
  return statement && isList(statement.parent) ? [statement.range[1], statement.parent.range[1]] : undefined;
}

const isList = oneOf('BlockStatement', 'Program', 'SwitchCase');
const isJump = oneOf('ReturnStatement', 'ThrowStatement', 'ContinueStatement', 'BreakStatement');

/** Whether the branch leaves, or gives the subject another value. */
function isDealtWith(file: FileSyntax, branch: Node, test: PlainTest): boolean {
  return (branch.type === 'BlockStatement' ? branch.body : [branch]).some(
    (one) => isJump(one) || (one.type === 'ExpressionStatement' && assigns(file, one.expression, test)),
  );
}

function assigns({ sourceCode }: FileSyntax, node: Node, { subject, word }: PlainTest): boolean {
  if (node.type !== 'AssignmentExpression' || node.operator !== '=' || wordOf(node.left) !== word) return false;
  return (
    withWrappers(node).parent?.type === 'ExpressionStatement' && keyOf(node, sourceCode) === keyOf(subject, sourceCode)
  );
}
