import type { TSESTree } from '@typescript-eslint/utils';
import { inlineFunction, soleResult, type FunctionNode } from '../ast/functions';
import { lastName } from '../ast/names';
import { contains } from '../ast/walk';
import { unwrap } from '../ast/wrappers';
import type { Facts } from '../guards/facts';
import { fallbackOf } from '../guards/guard';
import { suggestInPlace, type Finding } from './finding';
import { guardedChain } from './guarded-chain';
import { readHandler } from './handler';
import { readRisks } from './risks';

/** `.then((r) => r.a.b).catch(() => d)`. The suggestion keeps the `catch`, which also takes the promise's own failures. */
export function checkPromiseCatch(node: TSESTree.CallExpression, facts: Facts): Finding | undefined {
  const { sourceCode } = facts;
  const rejected = methodCall(node, 'catch');
  const fulfilled = rejected && methodCall(unwrap(rejected.member.object), 'then');
  const swallowing = fulfilled && readHandler(rejected.callback, sourceCode);
  if (!swallowing) return undefined;

  const { findBreaks, failures } = readRisks([fulfilled.callback.body], facts);
  const breaks = failures.length === 0 ? findBreaks() : [];
  const result = soleResult(fulfilled.callback);
  // A promise rarely gives nil itself, so `(text) => text.trim()` is not what the `catch` is for.
  if (!breaks.some(({ subject }) => subject.type !== 'Identifier')) return undefined;

  const [last, ...more] = swallowing.path;
  const value = last?.type === 'ReturnStatement' ? (last.argument ?? undefined) : last;
  const canCopy = more.length === 0 && (!value || canMove(value, fulfilled.callback, facts));
  const guarded =
    result && canCopy ? guardedChain(result, value && fallbackOf(value, facts), breaks, facts) : undefined;
  return {
    kind: 'promiseCatch',
    loc: { start: fulfilled.member.property.loc.start, end: rejected.member.property.loc.end },
    breaks,
    suggestion: result && suggestInPlace(result, guarded, facts),
  };
}

function methodCall(
  node: TSESTree.Node,
  name: string,
): { member: TSESTree.MemberExpression; callback: FunctionNode } | undefined {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression' || lastName(node.callee) !== name)
    return undefined;
  const callback = node.arguments.length === 1 ? inlineFunction(node.arguments[0]) : undefined;
  return callback && { member: node.callee, callback };
}

/** Whether the node is an expression that means the same inside the function. */
function canMove(node: TSESTree.Node, into: FunctionNode, { sourceCode }: Facts): boolean {
  const shadowed = new Set(sourceCode.getDeclaredVariables(into).map(({ name }) => name));
  const isBound = (part: TSESTree.Node): boolean =>
    /^(?:This|Await)Expression$/.test(part.type) || (part.type === 'Identifier' && shadowed.has(part.name));
  return !/(?:Statement|Declaration)$/.test(node.type) && !contains([node], sourceCode, isBound);
}
