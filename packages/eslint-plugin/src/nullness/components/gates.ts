// The conditions that stand between the start of a function and a place in it.
import type { TSESTree } from '@typescript-eslint/utils';
import { childrenOf } from '../../ast/children';
import { isFunction, lastStatement } from '../../ast/functions';
import { isLoopOverElements, oneOf } from '../../ast/node-types';
import type { FileSyntax } from '../syntax/file-syntax';
import { memoized } from '../syntax/memo';
import { homeOf } from './moments';

type Node = TSESTree.Node;

export interface Gate {
  readonly test: Node;
  /** What the test must give. `some` is a list with an element, and `other` is anything else. */
  readonly needs: boolean | 'some' | 'other';
}

export interface Way {
  readonly gates: readonly Gate[];
  /** Each `await` that comes before the place. */
  readonly waits: readonly Node[];
  /** The place is in a `try` block that has a `catch`. */
  readonly isCaught: boolean;
}

const isExit = oneOf('ReturnStatement', 'ThrowStatement', 'BreakStatement', 'ContinueStatement');

export const wayTo = memoized((file: FileSyntax, place: Node): Way => {
  const home = homeOf(place);
  const gates: Gate[] = [];
  let isCaught = false;
  for (let node = place; node !== home && node.parent; node = node.parent) {
    const { parent } = node;
    if (parent.type === 'TryStatement' && parent.block === node && parent.handler) isCaught = true;
    const gate = gateOf(parent, node);
    if (gate) gates.push(gate);
    if (parent.type !== 'BlockStatement') continue;
    for (const exit of exitsIn(file, parent)) if (exit.test.range[1] <= node.range[0]) gates.push(exit);
  }
  // In `this.user = await load()` the assignment comes after the wait.
  const end = place.parent?.type === 'AssignmentExpression' && place.parent.left === place ? place.parent : place;
  const waits = ownNodes(file, home).filter((one) => one.type === 'AwaitExpression' && one.range[1] <= end.range[1]);
  return { gates, waits, isCaught };
});

function gateOf(parent: Node, node: Node): Gate | undefined {
  switch (parent.type) {
    case 'IfStatement':
    case 'ConditionalExpression':
      return parent.test === node ? undefined : { test: parent.test, needs: parent.consequent === node };
    case 'LogicalExpression':
      if (parent.left === node) return undefined;
      return { test: parent.left, needs: parent.operator === '??' ? 'other' : parent.operator === '&&' };
    case 'WhileStatement':
    case 'ForStatement':
      return parent.body === node && parent.test ? { test: parent.test, needs: true } : undefined;
    case 'SwitchCase':
      return { test: parent.parent.discriminant, needs: 'other' };
    case 'CatchClause':
      return { test: parent.parent.block, needs: 'other' };
    default:
      return isLoopOverElements(parent) && parent.body === node ? { test: parent.right, needs: 'some' } : undefined;
  }
}

/** `if (!ready) return;` is a gate for the rest of its block. */
const exitsIn = memoized((file: FileSyntax, { body, parent }: TSESTree.BlockStatement): Gate[] => {
  if (parent === file.template?.render) return [];
  return body.flatMap((statement): Gate[] => {
    if (statement.type !== 'IfStatement' && statement.type !== 'SwitchStatement') return [];
    const exits = ownNodes(file, statement).filter(isExit);
    if (exits.length === 0) return [];
    if (statement.type === 'SwitchStatement') return [{ test: statement.discriminant, needs: 'other' }];
    const { test, consequent, alternate } = statement;
    const last = lastStatement(consequent);
    if (isExit(last) && !alternate) return [{ test, needs: false }];
    const tests = [statement, ...ownNodes(file, statement)].filter((one) => one.type === 'IfStatement');
    return tests.map((one) => ({ test: one.test, needs: 'other' }));
  });
});

/** The exits, `if`s and `await`s below a node, outside the functions in it. */
const ownNodes = memoized(({ sourceCode }: FileSyntax, root: Node): Node[] => {
  const found: Node[] = [];
  const pending = childrenOf(root, sourceCode);
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (isExit(node) || node.type === 'AwaitExpression' || node.type === 'IfStatement') found.push(node);
    if (!isFunction(node)) for (const child of childrenOf(node, sourceCode)) pending.push(child);
  }
  return found;
});
