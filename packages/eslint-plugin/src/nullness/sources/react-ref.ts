// `useRef(null)`: a ref that is given to an element is there in handlers and effects, and gone in render and clean-up.
import type { TSESTree } from '@typescript-eslint/utils';
import { enclosing } from '../../ast/enclosing';
import { isFunction, lastStatement } from '../../ast/functions';
import { lastName } from '../../ast/names';
import { unwrap } from '../../ast/wrappers';
import { isWriteTarget } from '../../ast/write-target';
import type { Cause, Doubt } from '../state/doubt';
import { NULL, UNDEFINED } from '../state/kinds';
import { nilOf } from '../syntax/clearing';
import { phaseOf } from '../syntax/react';
import { isAfterAWait } from '../syntax/waits';
import { readsOf } from '../view/leads';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';

const kind = 'React ref';
const IN_RENDER: Cause = { kind, reason: '{code} on line {line} is empty during the first render', evidence: 'strong' };
const NEVER_SET: Cause = { kind, reason: 'nothing fills {code} of line {line}', evidence: 'strong' };
const IN_CLEAN_UP: Cause = {
  kind,
  reason: 'React empties the ref of line {line} before it runs the clean-up of an unmounted component',
  evidence: 'weak',
};

const AFTER_A_WAIT: Cause = {
  kind,
  reason: 'React empties the ref of line {line} if the element goes away before this runs',
  evidence: 'weak',
};

const NOT_SHOWN: Cause = {
  kind,
  reason: 'the element that fills the ref of line {line} is rendered only under a condition',
  evidence: 'weak',
};

export default {
  rank: 2,
  leads: (view) =>
    readsOf(view, 'current', (object, read) => doubtOf(view.file, read, object)?.cause.evidence === 'strong'),
  member: ({ file }, { node, object, field }) => (field === 'current' ? doubtOf(file, node, object) : undefined),
  weigh({ file }, finding) {
    const { doubt, subject, trail } = finding;
    // `last?.current`: the box itself is always there.
    if (doubt.cause.inferred && refOf(file, subject)) return undefined;
    // `if (isMounted) box.current.focus()`
    return (doubt.cause === IN_RENDER || doubt.cause === NOT_SHOWN) && trail ? undefined : finding;
  },
} satisfies Source;

function doubtOf(file: SourceFile, node: TSESTree.Node, object: TSESTree.Node): Doubt | undefined {
  const name = unwrap(object);
  const ref = name.type === 'Identifier' ? refOf(file, name) : undefined;
  const [initial] = ref?.arguments ?? [];
  if (!ref || name.type !== 'Identifier' || (initial && !file.origins.isNilLiteral(initial))) return undefined;
  const cause = causeAt(node, ref, file.bindings.of(name).variable?.references.filter((one) => one.isRead()) ?? []);
  return cause && { cause, node: ref, nil: initial ? nilOf(initial) : cause.evidence === 'weak' ? NULL : UNDEFINED };
}

function refOf({ origins }: SourceFile, node: TSESTree.Node): TSESTree.CallExpression | undefined {
  const origin = origins.of(node);
  return origin.type === 'CallExpression' && /^(?:useRef|createRef)$/.test(lastName(origin.callee))
    ? origin
    : undefined;
}

function causeAt(
  use: TSESTree.Node,
  ref: TSESTree.Node,
  reads: readonly { identifier: TSESTree.Node }[],
): Cause | undefined {
  const parents = reads.flatMap(({ identifier }) => identifier.parent ?? []);
  const writes = parents.filter((parent) => parent.type === 'MemberExpression' && isWriteTarget(parent));
  const handed = parents.filter(({ type }) => type !== 'MemberExpression' && type !== 'ArrayExpression');
  if (writes.length + handed.length === 0)
    return parents.some(({ type }) => type === 'ArrayExpression') ? undefined : NEVER_SET;
  const phase = phaseOf(use, ref);
  const isElement = handed.every(({ type }) => type === 'JSXExpressionContainer');
  if (isElement && writes.length === 0 && isAfterAWait(use)) return AFTER_A_WAIT;
  if (phase === 'clean-up') return isElement && writes.length === 0 ? IN_CLEAN_UP : undefined;
  if (phase === 'effect' && isElement && writes.length === 0)
    return handed.length === 1 && handed.every(isShownAtTimes) ? NOT_SHOWN : undefined;
  return phase === 'render' && isElement && !writes.some((write) => phaseOf(write, ref) === 'render')
    ? IN_RENDER
    : undefined;
}

/** `isOpen && <input ref={box} />`, or an element below `if (!isOpen) return null`. */
function isShownAtTimes(attribute: TSESTree.Node): boolean {
  const outer = enclosing(
    attribute,
    (node) =>
      isFunction(node) ||
      node.type === 'LogicalExpression' ||
      node.type === 'ConditionalExpression' ||
      node.type === 'ReturnStatement',
  );
  if (outer?.type === 'LogicalExpression' || outer?.type === 'ConditionalExpression') return true;
  const siblings = outer?.type === 'ReturnStatement' && outer.parent.type === 'BlockStatement' ? outer.parent.body : [];
  return siblings.some(
    (one) => one.type === 'IfStatement' && lastStatement(one.consequent)?.type === 'ReturnStatement',
  );
}
