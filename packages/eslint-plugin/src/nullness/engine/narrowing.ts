// What a test or a use of a value teaches about the path that it came from.
import type { TSESTree } from '@typescript-eslint/utils';
import { isWrapper } from '../../ast/wrappers';
import { isSettled } from '../correlation/settled';
import type { AccessPath } from '../state/access-path';
import type { Doubt } from '../state/doubt';
import { NIL, NOT_NIL, TRUTHY, UNDEFINED, type Kinds } from '../state/kinds';
import { DEAD, type Store } from '../state/store';
import { restrict, UNKNOWN, withDoubt, type Proof } from '../state/value';
import { THIS } from '../syntax/bindings';
import type { Operand } from '../view/view';
import type { Frame } from './frame';

/**
 * The store, given that `test` found the operand to be of one of these kinds.
 *
 * @param doubt Evidence that the test gives, for the case that these kinds include nil.
 */
export function narrow(
  frame: Frame,
  store: Store,
  operand: Operand,
  allowed: Kinds,
  test: TSESTree.Node,
  doubt?: Doubt,
): Store {
  const { path, chain } = operand;
  if (!(operand.value.kinds & allowed)) return DEAD;
  if (chain && allowed & UNDEFINED) {
    const narrowed = narrow(frame, store, chain.end, allowed, test, doubt);
    return narrowed === DEAD ? store : narrowed;
  }
  if (chain) {
    const unbroken = chain.subjects.reduce((sum, subject) => narrow(frame, sum, subject, NOT_NIL, test), store);
    return narrow(frame, unbroken, chain.end, allowed, test, doubt);
  }
  if (!path) return store;
  if (!frame.stillHolds(operand)) return allowed & NIL ? store : trustPath(frame, store, path);

  let value = restrict(frame.read(path, store) ?? operand.value, allowed, { by: 'test', node: test });
  if (value.kinds === 0) return DEAD;
  if (doubt && value.kinds & doubt.nil) value = withDoubt(value, { ...doubt, nil: value.kinds & doubt.nil });
  const narrowed = frame.record(store, path, value);
  return allowed & TRUTHY ? narrowed : release(frame, narrowed, path);
}

/** The store without the doubts that wait for this variable to be falsy, as a callback's results wait for its error. */
export function release(frame: Frame, store: Store, variable: AccessPath | undefined): Store {
  let released = store;
  for (const path of (variable && frame.waiting?.get(variable)) ?? []) {
    const value = released.get(path);
    if (value?.doubt?.unless) released = released.amend(path, withDoubt(value, value.doubt.unless.then));
  }
  return released;
}

/** Drops the doubts about an operand, without claiming a proof. */
export function trust(frame: Frame, store: Store, operand: Operand): Store {
  const { path, chain, value } = operand;
  if (chain) return [...chain.subjects, chain.end].reduce((sum, part) => trust(frame, sum, part), store);
  const mayBeDoubted = path && value.kinds & NIL && (path.isVolatile || frame.read(path, store)?.doubt);
  return mayBeDoubted ? trustPath(frame, store, path) : store;
}

export function trustPath(frame: Frame, store: Store, path: AccessPath | undefined): Store {
  if (!path) return store;
  return store.amend(path, withDoubt(frame.read(path, store) ?? UNKNOWN, undefined));
}

/**
 * Notes that the code tests the operand for nil, which contradicts an earlier use of it. Gives the doubt that the
 * test leaves on the paths where it finds nil.
 */
export function testForNil(frame: Frame, operand: Operand, test: TSESTree.Node, nil: Kinds): Doubt | undefined {
  const end = operand.chain?.end ?? operand;
  const { path, value } = end;
  if (!path || (path.binding === THIS && !path.parent)) return undefined;
  const { proof } = value;
  const { sources } = frame.file;
  if (proof?.by === 'use' && frame.store.get(path)?.proof === proof) {
    const doubt = sources.testedAfterUse(frame, end, test, nil);
    if (doubt) frame.report({ subject: proof.node, doubt, kinds: NIL | NOT_NIL, trail: proof.trail });
  }
  return sources.tested(frame, end, test, nil);
}

/** Whether the function has neither tested, assigned nor answered for the operand. */
function isUnremarked(frame: Frame, { node, value, path }: Operand): boolean {
  if (frame.inquiry.about !== 'findings' || frame.observed) return false;
  return !value.proof && !isWrapper(node) && !(path?.isVolatile && frame.read(path));
}

/** The code does something with the operand that throws if it is nil. After that, it is not nil. */
export function use(frame: Frame, operand: Operand): void {
  const { node, value, path, chain } = operand;
  if (!(value.kinds & NIL)) return;
  frame.mayThrow();
  const raised = value.doubt ?? (isUnremarked(frame, operand) ? frame.file.sources.used(frame, operand) : undefined);
  const doubt = raised && !isSettled(frame, operand, raised) ? raised : undefined;
  if (doubt) frame.report({ subject: node, doubt, kinds: value.kinds });
  if (chain) frame.store = trust(frame, frame.store, operand);
  if (!path || path.writtenAt > operand.time) return;

  const proof: Proof = value.proof ?? { by: 'use', node, doubt, trail: frame.store.trail };
  // A value that is surely nil ends the path. The code after it is still analysed, as if that were mended.
  const used = value.kinds & NOT_NIL ? restrict(value, NOT_NIL, proof) : UNKNOWN;
  if (frame.stillHolds(operand)) frame.store = frame.record(frame.store, path, used);
  else frame.store = frame.record(frame.store, path, used).staled((other) => other !== path);
}
