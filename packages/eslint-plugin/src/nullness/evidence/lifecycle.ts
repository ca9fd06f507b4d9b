// State that is nil for a part of its life: before it is set up, or after it is torn down.
import type { TSESTree } from '@typescript-eslint/utils';
import { lastName } from '../../ast/names';
import { memoized } from '../memo';
import { CLEARED_ELSEWHERE, EMPTY_AT_FIRST, STALE_CHECK } from '../models/causes';
import { REF_MAKERS } from '../models/members';
import type { SourceFile } from '../source-file';
import type { AccessPath } from '../state/access-path';
import type { Doubt } from '../state/doubt';
import { NIL, NULL, UNDEFINED, type Kinds } from '../state/kinds';
import { THIS, type Binding } from '../syntax/bindings';
import type { Frame } from '../transfer/frame';

/** A field that some method sets to nil, a member that starts as nil, or the `current` of a ref. */
export function doubtOfField({ file }: Frame, object: TSESTree.Node, name: string): Doubt | undefined {
  const { origins } = file;
  const isThis = object.type === 'ThisExpression';
  const owner = isThis ? object : origins.of(object);
  if (name === 'current' && owner.type === 'CallExpression' && REF_MAKERS.has(lastName(owner.callee)))
    return startsNil(file, owner);
  const values = isThis ? file.recording.fields.named(name, object) : [origins.propertyOf(owner, name) ?? []].flat();
  const node = values.findLast((value) => origins.isNilLiteral(value));
  return node && { cause: CLEARED_ELSEWHERE, node, nil: nilOf(node) };
}

/** `useState(null)`, `useRef()` */
export function startsNil({ origins }: SourceFile, call: TSESTree.CallExpression): Doubt | undefined {
  const [initial] = call.arguments;
  if (initial && !origins.isNilLiteral(initial)) return undefined;
  return { cause: EMPTY_AT_FIRST, node: call, nil: initial ? nilOf(initial) : NIL };
}

/** A variable that some function sets to nil. */
export const clearedElsewhere = memoized(({ origins }: SourceFile, { writes }: Binding): Doubt | undefined => {
  const node = writes.findLast(({ writeExpr }) => writeExpr && origins.isNilLiteral(writeExpr))?.writeExpr;
  return node ? { cause: CLEARED_ELSEWHERE, node, nil: nilOf(node) } : undefined;
});

/** A path that was tested before the event loop had a turn, if it is of a sort that gets cleared. */
export function staleCheck(
  { file }: Frame,
  path: AccessPath,
  test: TSESTree.Node,
  gap: 'await' | 'callback',
): Doubt | undefined {
  const { parent, link, binding } = path;
  const isField = binding === THIS && path.length === 1;
  const values = isField ? file.recording.fields.named(link.replace(/^\.#?/, ''), test) : [];
  const isCleared = parent
    ? link === '.current' || (isField && gap === 'callback') || values.some((value) => file.origins.isNilLiteral(value))
    : clearedElsewhere(file, binding);
  return isCleared ? { cause: STALE_CHECK, node: test, nil: NIL } : undefined;
}

function nilOf(literal: TSESTree.Node): Kinds {
  return literal.type === 'Literal' ? NULL : UNDEFINED;
}
