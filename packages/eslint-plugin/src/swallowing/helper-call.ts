import type { TSESTree } from '@typescript-eslint/utils';
import { inlineFunction, soleResult } from '../ast/functions';
import { lastName } from '../ast/names';
import { contains } from '../ast/walk';
import type { Facts } from '../guards/facts';
import { fallbackOf } from '../guards/guard';
import { suggestInPlace, type Finding } from './finding';
import { guardedChain } from './guarded-chain';
import type { Helpers } from './helpers';
import { readRisks } from './risks';

/** `safe(() => a.b.c)` */
export function checkHelperCall(call: TSESTree.CallExpression, helpers: Helpers, facts: Facts): Finding | undefined {
  const helper = helpers.calledBy(call);
  const callback = helper && inlineFunction(call.arguments[helper.index]);
  if (!helper || !callback || callback.async || callback.generator) return undefined;
  const { findBreaks, failures } = readRisks([callback.body], facts);
  const breaks = failures.length === 0 ? findBreaks() : [];
  if (breaks.length === 0) return undefined;

  const result = soleResult(callback);
  const fallback = call.arguments.some(({ type }) => type === 'SpreadElement') ? undefined : helper.fallbackOf(call);
  const isBound = (part: TSESTree.Node): boolean => part.type === 'ThisExpression' || lastName(part) === 'arguments';
  const canMove =
    callback.params.length === 0 &&
    (callback.type === 'ArrowFunctionExpression' || !contains([callback.body], facts.sourceCode, isBound));
  const guarded =
    result && fallback && canMove
      ? guardedChain(result, fallback.node && fallbackOf(fallback.node, facts), breaks, facts)
      : undefined;
  return {
    kind: 'helper',
    loc: { start: call.loc.start, end: (result ? call : call.callee).loc.end },
    breaks,
    suggestion: suggestInPlace(call, guarded, facts),
  };
}
