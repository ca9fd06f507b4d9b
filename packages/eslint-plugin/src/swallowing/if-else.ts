import type { TSESTree } from '@typescript-eslint/utils';
import { selfAndAncestors } from '../ast/ancestors';
import { lastName } from '../ast/names';
import { contains } from '../ast/walk';
import { binary, join, type Edit } from '../fix/code';
import { leadingText } from '../fix/comments';
import { Precedence } from '../fix/precedence';
import { isInStatementList } from '../fix/separate';
import type { Facts } from '../guards/facts';
import type { Break } from './breaks';
import type { Suggestion } from './finding';
import { guardedChain } from './guarded-chain';

/** Nodes that always evaluate their parts, and take a nil one without throwing. */
const ALWAYS_RUNS = /^(?:(?:Assignment|Binary|Call|Member|Unary)Expression|TemplateLiteral|VariableDeclarator|TS\w+)$/;

/** Calls that give another result the second time. */
const MOVES_ON = /^(?:pop|shift|exec|reverse|push|unshift)$/;

/**
 * Where the handler is more than a fallback value: `try { x = a.b.c; } catch { … }` becomes
 * `if (a?.b != null) { x = a.b.c; } else { … }`. That needs one chain, which the `try` runs first of all.
 */
export function suggestIfElse(
  node: TSESTree.TryStatement,
  handler: TSESTree.CatchClause,
  [deepest, ...others]: readonly Break[],
  facts: Facts,
): Suggestion | undefined {
  const { sourceCode } = facts;
  const readsError = sourceCode.getDeclaredVariables(handler).some(({ references }) => references.length > 0);
  if (!deepest || readsError || !runsFirst(deepest.node, node.block)) return undefined;
  const { subject } = deepest;
  const isUnstable = (part: TSESTree.Node): boolean =>
    part.type === 'CallExpression' ? MOVES_ON.test(lastName(part.callee)) : /^(?:Assignment|Update)/.test(part.type);
  const guarded = contains([subject], sourceCode, isUnstable)
    ? undefined
    : guardedChain(subject, undefined, others, facts);
  if (!guarded) return undefined;

  const test = binary(guarded.code, '!=', join(Precedence.primary, 'null')).text;
  const replace = (start: number, end: number, text: string): Edit => {
    const range: TSESTree.Range = [start, end];
    return {
      range,
      text: text + leadingText(sourceCode, sourceCode.getCommentsInside({ range } as TSESTree.Node), node),
    };
  };
  const isEmpty = handler.body.body.length === 0 && sourceCode.getCommentsInside(handler).length === 0;
  return {
    kind: 'testFirst',
    replacement: test,
    edits: [
      ...guarded.edits,
      replace(node.range[0], node.block.range[0], `if (${test}) `),
      isEmpty && isInStatementList(node)
        ? replace(node.block.range[1], node.range[1], '')
        : replace(handler.range[0], handler.body.range[0], 'else '),
    ],
  };
}

function runsFirst(node: TSESTree.Node, { body: [first] }: TSESTree.BlockStatement): boolean {
  for (const outer of selfAndAncestors(node)) {
    if (outer === first) return /^(?:(?:Expression|If|Return)Statement|VariableDeclaration)$/.test(outer.type);
    const throwsOnNil =
      outer.type === 'CallExpression' && /^(?:keys|values|entries|from)$/.test(lastName(outer.callee));
    if (throwsOnNil || !ALWAYS_RUNS.test(outer.type)) break;
  }
  return false;
}
