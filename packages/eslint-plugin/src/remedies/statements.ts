// Remedies that test the value ahead of the statement that uses it.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { readChain } from '../ast/chain';
import { enclosing } from '../ast/enclosing';
import { isFunction } from '../ast/functions';
import { isLink, subjectOf } from '../ast/links';
import { rangeWithParentheses } from '../ast/parentheses';
import { encloses, isLoop } from '../ast/node-types';
import { variableOf } from '../ast/variables';
import { walk } from '../ast/walk';
import type { Edit } from '../fix/code';
import { isDirective } from '../fix/comments';
import { indentationAt, layoutOf } from '../fix/layout';
import { isInStatementList } from '../fix/separate';
import { writesTo } from '../guards/occurrences';
import { hasCalls, hasWrites, isSimpleRoot } from '../guards/prefix';
import { FALSY_VALUES, type Nullness } from '../nullness';
import { returnBefore } from './exit-value';
import type { Remedy } from './remedy';
import type { Tolerance } from './tolerance';

/** `if (user == null) return;` before the statement, or `continue` for a value that belongs to one turn of a loop. */
export function exitEarly(
  subject: TSESTree.Node,
  nullness: Nullness,
  tolerance: Tolerance,
  sourceCode: TSESLint.SourceCode,
): Remedy | undefined {
  const statement = statementOf(subject, sourceCode);
  const jump = statement && jumpBefore(statement, subject, tolerance, sourceCode);
  if (!statement || !jump) return undefined;
  const { newline, semicolon } = layoutOf(sourceCode);
  const exit = `if (${testOf(subject, false, nullness, sourceCode)}) ${jump}`;
  const remedy = (...edits: Edit[]): Remedy => ({ messageId: 'exitEarly', data: { statement: exit }, edits });

  if (isInStatementList(statement)) {
    const first = sourceCode.getCommentsBefore(statement).findLast(isDirective) ?? statement;
    const isOwnLine = sourceCode.getTokenBefore(first)?.loc.end.line !== first.loc.start.line;
    const needsSemicolon = !isOwnLine || !/^[\w$]/.test(sourceCode.getText(statement));
    const gap = isOwnLine ? newline + indentationAt(sourceCode, statement) : ' ';
    return remedy(insert(first.range[0], exit + (needsSemicolon ? ';' : semicolon) + gap));
  }
  const isResult = statement.parent?.type === 'ArrowFunctionExpression';
  const [start, end] = isResult ? rangeWithParentheses(statement, sourceCode) : statement.range;
  return remedy(
    insert(start, `{ ${exit}; ${isResult ? 'return ' : ''}`),
    insert(end, `${isResult ? semicolon : ''} }`),
  );
}

/** `if (input != null) input.value = '';` */
export function skipStatement(
  subject: TSESTree.Node,
  nullness: Nullness,
  sourceCode: TSESLint.SourceCode,
): Remedy | undefined {
  const statement = statementOf(subject, sourceCode);
  if (statement?.type !== 'ExpressionStatement' || !isInStatementList(statement)) return undefined;
  // After `total = item.price * 2` is skipped, the code would go on without its total.
  const { expression } = statement;
  if (expression.type === 'AssignmentExpression' && expression.operator === '=' && !encloses(expression.left, subject))
    return undefined;
  const test = testOf(subject, true, nullness, sourceCode);
  return { messageId: 'skipStatement', edits: [insert(statement.range[0], `if (${test}) `)] };
}

function insert(at: number, text: string): Edit {
  return { range: [at, at], text };
}

/** A truthiness test only where it cannot turn away `0` or `''`. */
function testOf(subject: TSESTree.Node, isThere: boolean, nullness: Nullness, sourceCode: TSESLint.SourceCode): string {
  const text = sourceCode.getText(subject);
  if (nullness.claimedKinds(subject) & FALSY_VALUES) return `${text} ${isThere ? '!=' : '=='} null`;
  return isThere ? text : `!${text}`;
}

/**
 * The statement, or the body of an arrow function, that always evaluates the subject, and ahead of which the subject has
 * the same value. So a test there stops only the runs that would have thrown.
 */
function statementOf(subject: TSESTree.Node, sourceCode: TSESLint.SourceCode): TSESTree.Node | undefined {
  const chain = readChain(subject, sourceCode);
  const isPlain = subject.type === 'Identifier' || subject.type === 'MemberExpression';
  if (!isPlain || !isSimpleRoot(chain.root, sourceCode) || chain.links.some(({ optional }) => optional))
    return undefined;
  if (hasCalls(chain, sourceCode) || hasWrites(chain, sourceCode)) return undefined;

  let node: TSESTree.Node = subject;
  while (!isStatement(node)) {
    if (!node.parent || !alwaysRuns(node, node.parent, sourceCode)) return undefined;
    node = node.parent;
  }
  const statement = node;
  const names = [...walk([subject], sourceCode)].filter(({ type }) => type === 'Identifier');
  const isSetOnTheWay = [subject, ...names]
    .flatMap((part) => writesTo(part, sourceCode))
    .some(
      (write) =>
        encloses(statement, write) && write.range[0] < subject.range[0] && !encloses(write.parent ?? write, subject),
    );
  return isSetOnTheWay ? undefined : statement;
}

function isStatement(node: TSESTree.Node): boolean {
  const { parent } = node;
  if (!parent) return false;
  if (parent.type === 'SwitchCase') return parent.test !== node;
  if (parent.type === 'IfStatement') return parent.test !== node;
  const hasBody = isLoop(parent) || parent.type === 'ArrowFunctionExpression';
  return hasBody ? 'body' in parent && parent.body === node : isInStatementList(node);
}

/** Whether the parent evaluates this part of it, once, whenever it runs. */
function alwaysRuns(node: TSESTree.Node, parent: TSESTree.Node, sourceCode: TSESLint.SourceCode): boolean {
  if (isLink(parent)) {
    return subjectOf(parent) === node || !readChain(parent, sourceCode).links.some(({ optional }) => optional);
  }
  switch (parent.type) {
    case 'LogicalExpression':
    case 'AssignmentPattern':
      return parent.left === node;
    case 'AssignmentExpression':
      return parent.left === node || !['??=', '||=', '&&='].includes(parent.operator);
    case 'ConditionalExpression':
      return parent.test === node;
    case 'ForStatement':
      return parent.init === node;
    case 'ClassBody':
    case 'DoWhileStatement':
    case 'SwitchCase':
    case 'WhileStatement':
      return false;
    default:
      return !isFunction(parent);
  }
}

function jumpBefore(
  statement: TSESTree.Node,
  subject: TSESTree.Node,
  tolerance: Tolerance,
  sourceCode: TSESLint.SourceCode,
): string | undefined {
  const isBarrier = (node: TSESTree.Node): boolean =>
    node.type === 'StaticBlock' || (node.parent?.type === 'TryStatement' && node.parent.finalizer === node);
  const home = enclosing(statement, (node) => isFunction(node) || isLoop(node) || isBarrier(node));
  if (home && isLoop(home) && changesIn(home, subject, sourceCode)) {
    // `continue` in a `while` may skip the step that ends the loop.
    const steps = home.type === 'ForStatement' ? home.update !== null : 'right' in home;
    return steps ? 'continue' : undefined;
  }
  const func = enclosing(statement, (node) => isFunction(node) || isBarrier(node));
  return func && isFunction(func) ? returnBefore(statement, func, tolerance, sourceCode) : undefined;
}

function changesIn(loop: TSESTree.Node, subject: TSESTree.Node, sourceCode: TSESLint.SourceCode): boolean {
  return [...walk([subject], sourceCode)].some(
    (name) =>
      name.type === 'Identifier' &&
      variableOf(name, sourceCode)?.references.some((one) => one.isWrite() && encloses(loop, one.identifier)),
  );
}
