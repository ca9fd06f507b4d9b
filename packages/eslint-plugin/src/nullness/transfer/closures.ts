// What a function knows from the functions around it.
import type { TSESTree } from '@typescript-eslint/utils';
import { lastName } from '../../ast/names';
import { nextLink } from '../../ast/links';
import { withWrappers } from '../../ast/wrappers';
import { staleCheck } from '../evidence/lifecycle';
import { ASYNCHRONOUS, SUBSCRIBING } from '../models/calls';
import type { AccessPath } from '../state/access-path';
import { UNDEFINED } from '../state/kinds';
import { doubted, UNKNOWN, withDoubt, withKinds, type Value } from '../state/value';
import { THIS, type Binding } from '../syntax/bindings';
import type { Frame } from './frame';

/** The call that takes this function as an argument. */
export function callTaking(func: TSESTree.Node): TSESTree.CallExpression | undefined {
  const argument = withWrappers(func);
  const { parent } = argument;
  return parent?.type === 'CallExpression' && parent.callee !== argument ? parent : undefined;
}

export function inherit(frame: Frame, path: AccessPath): Value | undefined {
  const { binding } = path;
  let isCallback = true;
  let isDeferred = false;
  for (let inner = frame; inner.outer; inner = inner.outer) {
    const { node } = inner.graph;
    const call = callTaking(node);
    if (binding === THIS && node.type !== 'ArrowFunctionExpression') return undefined;
    isCallback &&= call !== undefined;
    isDeferred ||= call !== undefined && [ASYNCHRONOUS, SUBSCRIBING].some((names) => names.test(lastName(call.callee)));

    const there = inner.outer.paths.counterpart(path);
    const fact = there && inner.outer.captures.get(node)?.get(there);
    if (path.isVolatile && fact) {
      if (fact.doubt) return undefined;
      return isDeferred && fact.proof?.by === 'test'
        ? doubted(staleCheck(frame, path, fact.proof.node, 'callback'))
        : UNKNOWN;
    }
    // A `var` that was undefined where the function was made may have been initialised since.
    const captured = binding.keyword === 'var' && fact && fact.kinds & UNDEFINED && !isCallback ? undefined : fact;
    const isHome = binding.owner === inner.outer.graph.node;
    const value = captured ?? (isHome && !path.parent ? inner.outer.constants.get(binding) : undefined);
    if (value) return constantInClosure(binding, value, captured !== undefined && isCallback);
    if (isHome) return undefined;
  }
  return undefined;
}

/** Only a callback is run where it is made. Any other function may be called after the value has been tested. */
function constantInClosure(binding: Binding, value: Value, isInPlace: boolean): Value {
  if (binding.keyword === 'var' && value.kinds === UNDEFINED) return UNKNOWN;
  const known = binding.keyword === 'var' && !isInPlace ? withKinds(value, value.kinds | UNDEFINED) : value;
  return !value.doubt || isInPlace || isNeverTested(binding) ? known : withDoubt(known, undefined);
}

const neverTested = new WeakMap<Binding, boolean>();

function isNeverTested(binding: Binding): boolean {
  if (!neverTested.has(binding)) {
    const reads = binding.variable?.references.filter((reference) => reference.isRead()) ?? [];
    neverTested.set(
      binding,
      reads.every(({ identifier }) => nextLink(identifier) ?? identifier.parent.type === 'JSXExpressionContainer'),
    );
  }
  return neverTested.get(binding) === true;
}
