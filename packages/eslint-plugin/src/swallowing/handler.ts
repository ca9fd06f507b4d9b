import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { FunctionNode } from '../ast/functions';
import { dottedName, lastName, wordsOf } from '../ast/names';
import { contains } from '../ast/walk';
import { judge } from './error-test';

/** Which errors a handler drops: all of them, every TypeError, or those whose message says that a value was nil. */
export type Dropped = 'all' | 'type' | 'message';

/** What a handler does when it gets the TypeError of a nil value, if it drops that error. */
export interface Swallowing {
  dropped: Dropped;
  /** The statements that it runs for that error, or the expression that it gives. */
  path: TSESTree.Node[];
}

/** Words in the name of a function that makes a failure known. */
const TELLING_WORDS = new Set(
  [
    'console stdout stderr print log logger logging warn warning err error exception debug trace info verbose',
    'report capture track notify alert toast reject fail failure fatal throw raise panic abort exit die assert status',
  ].flatMap((line) => line.split(' ')),
);

export function readHandler(
  handler: TSESTree.CatchClause | FunctionNode,
  sourceCode: TSESLint.SourceCode,
): Swallowing | undefined {
  const parameter = handler.type === 'CatchClause' ? handler.param : handler.params[0];
  if (parameter && parameter.type !== 'Identifier') return undefined;
  const variable = sourceCode.getDeclaredVariables(handler).find(({ identifiers }) => identifiers[0] === parameter);
  const uses = new Set<TSESTree.Node>(variable?.references.map(({ identifier }) => identifier));

  let dropped: Dropped = 'all';
  const path: TSESTree.Node[] = [];
  const pending: TSESTree.Node[] = [handler.body];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const fork = node.type === 'IfStatement' || node.type === 'ConditionalExpression' ? node : undefined;
    const verdict = fork && judge(fork.test, uses, sourceCode);
    if (fork && verdict) {
      if (dropped !== 'message') dropped = verdict.by ?? dropped;
      const branch = verdict.holds ? fork.consequent : fork.alternate;
      if (branch) pending.push(branch);
    } else if (node.type === 'BlockStatement') {
      for (const statement of node.body.toReversed()) pending.push(statement);
    } else {
      path.push(node);
      if (/^(?:Return|Throw|Break|Continue)Statement$/.test(node.type)) break;
    }
  }
  return contains(path, sourceCode, (node) => uses.has(node) || tellsOfFailure(node)) ? undefined : { dropped, path };
}

/** A throw, a new error, or a call that logs or rejects. */
function tellsOfFailure(node: TSESTree.Node): boolean {
  if (node.type === 'NewExpression') return /Error|Exception/.test(lastName(node.callee));
  if (node.type !== 'CallExpression') return node.type === 'ThrowStatement';
  return wordsOf(dottedName(node.callee) ?? lastName(node.callee)).some((word) => TELLING_WORDS.has(word));
}
