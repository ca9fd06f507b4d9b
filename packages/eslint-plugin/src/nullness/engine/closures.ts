// What a function knows from the functions around it.
import { lastName } from '../../ast/names';
import { nextLink } from '../../ast/links';
import { memoized } from '../syntax/memo';
import { defers, LAZY_HOOKS } from '../models/calls';
import type { SourceFile } from '../view/source-file';
import type { AccessPath } from '../state/access-path';
import { UNDEFINED } from '../state/kinds';
import { doubted, UNKNOWN, withDoubt, withKinds, type Value } from '../state/value';
import { THIS, type Binding } from '../syntax/bindings';
import { callTaking } from '../syntax/callee';
import { isDependency } from '../syntax/react';
import type { Frame } from './frame';

export function inherit(frame: Frame, path: AccessPath): Value | undefined {
  const { binding } = path;
  let isCallback = true;
  let isDeferred = false;
  for (let inner = frame; inner.outer; inner = inner.outer) {
    const { node } = inner.graph;
    if (binding === THIS && node.type !== 'ArrowFunctionExpression') return undefined;
    const call = callTaking(node);
    const method = call && lastName(call.callee);
    isCallback &&= method !== undefined && !LAZY_HOOKS.test(method);
    isDeferred ||= method !== undefined && path.isVolatile && defers(method);

    const there = inner.outer.paths.counterpart(path);
    const fact = there && inner.outer.captures.get(node)?.get(there);
    if (path.isVolatile && fact) {
      // A method may be called at any time, whatever a variable held when the method was made.
      if (fact.doubt || (!isCallback && (path.parent ? fact.proof?.by === 'use' : fact.proof?.by !== 'test')))
        return undefined;
      return isDeferred && fact.proof?.by === 'test'
        ? doubted(frame.file.sources.outdated(frame, path, fact.proof.node, 'callback'))
        : UNKNOWN;
    }
    // A `var` that was undefined where the function was made may have been initialised since.
    const captured = binding.keyword === 'var' && fact && fact.kinds & UNDEFINED && !isCallback ? undefined : fact;
    const isHome = binding.owner === inner.outer.graph.node;
    const value = captured ?? (isHome && !path.parent ? inner.outer.constants.get(binding) : undefined);
    if (value) return constantInClosure(frame.file, binding, value, captured !== undefined && isCallback);
    if (isHome) return undefined;
  }
  return undefined;
}

/** Only a callback is run where it is made. Any other function may be called after the value has been tested. */
function constantInClosure(file: SourceFile, binding: Binding, value: Value, isInPlace: boolean): Value {
  if (binding.keyword === 'var' && value.kinds === UNDEFINED) return UNKNOWN;
  const known = binding.keyword === 'var' && !isInPlace ? withKinds(value, value.kinds | UNDEFINED) : value;
  const { doubt } = value;
  if (!doubt || !(isInPlace || isNeverTested(file, binding))) return withDoubt(known, undefined);
  // `const client = connect()` at the top of a module: what is unsure there is settled before its functions are called.
  if (doubt.origin && doubt.cause.evidence === 'weak' && binding.owner?.type === 'Program')
    return withDoubt(known, undefined);
  // Only the function that has the doubt follows the tests of what it waits for exactly.
  return doubt.unless
    ? withDoubt(known, { ...doubt, unless: undefined, cause: { ...doubt.cause, settledBy: ['*'] } })
    : known;
}

const isNeverTested = memoized((_file: SourceFile, { variable }: Binding): boolean => {
  const reads = variable?.references.filter((reference) => reference.isRead()) ?? [];
  return reads.every(
    ({ identifier }) =>
      nextLink(identifier) ?? (identifier.parent.type === 'JSXExpressionContainer' || isDependency(identifier)),
  );
});
