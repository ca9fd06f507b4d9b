// Indexes that a comparison with `length` lets run off a list.
import type { TSESTree } from '@typescript-eslint/utils';
import { lastName } from '../../ast/names';
import type { Exits } from '../flow/solve';
import { BEFORE_THE_START, NEIGHBOUR_PAST_THE_END, PAST_THE_END } from '../models/causes';
import type { AccessPath } from '../state/access-path';
import { decidedBy, type Cause } from '../state/doubt';
import { UNDEFINED } from '../state/kinds';
import type { Store } from '../state/store';
import { doubted } from '../state/value';
import { readOffset } from '../syntax/offset';
import type { Frame } from '../transfer/frame';

interface Index {
  readonly list: AccessPath;
  readonly index: AccessPath;
}

export function applyBounds(frame: Frame, test: TSESTree.BinaryExpression, exits: Exits): Exits {
  const loop = test.parent.type === 'ForStatement' ? test.parent : undefined;
  const step = loop?.update?.type === 'UpdateExpression' ? loop.update.operator : undefined;
  if (loop && step === '--') return { ...exits, whenTrue: countingDown(frame, loop, test, exits.whenTrue) };

  // Read as `index < length + slack`, which is either the test or its opposite.
  const isIndexFirst = listMeasuredBy(frame, readOffset(test.right).base) !== undefined;
  const index = readOffset(isIndexFirst ? test.left : test.right);
  const length = readOffset(isIndexFirst ? test.right : test.left);
  const list = listMeasuredBy(frame, length.base);
  const path = list && index.base.type === 'Identifier' ? frame.paths.of(index.base) : undefined;
  if (!list || !path) return exits;
  const holds = test.operator.startsWith('<') === isIndexFirst;
  const slack = length.offset - index.offset + (test.operator.endsWith('=') === holds ? 1 : 0);

  const at = { list, index: path };
  let store = holds ? exits.whenTrue : exits.whenFalse;
  if (slack === 1) store = doubtElement(frame, store, at, 0, PAST_THE_END, test);
  if (slack === 0 && step) store = doubtElement(frame, store, at, 1, NEIGHBOUR_PAST_THE_END, test);
  const start = step && loop && startOf(frame, loop, path);
  if (start?.type === 'Literal' && start.value === 0)
    store = doubtElement(frame, store, at, -1, BEFORE_THE_START, start.parent);
  return holds ? { ...exits, whenTrue: store } : { ...exits, whenFalse: store };
}

/** `for (let i = list.length; i >= 0; i--)` */
function countingDown(frame: Frame, loop: TSESTree.ForStatement, test: TSESTree.BinaryExpression, store: Store): Store {
  const index = test.left.type === 'Identifier' ? frame.paths.of(test.left) : undefined;
  const start = index && startOf(frame, loop, index);
  const list = start && listMeasuredBy(frame, start);
  return list ? doubtElement(frame, store, { list, index }, 0, PAST_THE_END, start.parent ?? start) : store;
}

function startOf(frame: Frame, { init }: TSESTree.ForStatement, index: AccessPath): TSESTree.Node | undefined {
  if (init?.type === 'AssignmentExpression') return frame.paths.of(init.left) === index ? init.right : undefined;
  if (init?.type !== 'VariableDeclaration') return undefined;
  return init.declarations.find(({ id }) => frame.paths.of(id) === index)?.init ?? undefined;
}

function listMeasuredBy(frame: Frame, written: TSESTree.Node): AccessPath | undefined {
  const node = written.type === 'Identifier' ? frame.file.origins.of(written, 1) : written;
  const isUnchanged = written.type !== 'Identifier' || frame.file.bindings.of(written).writes.length === 1;
  return node.type === 'MemberExpression' && lastName(node) === 'length' && isUnchanged
    ? frame.paths.of(node.object)
    : undefined;
}

/** Any later condition on the index settles the doubt. */
function doubtElement(frame: Frame, store: Store, at: Index, offset: number, cause: Cause, node: TSESTree.Node): Store {
  const element = frame.paths.element(at.list, at.index, offset);
  if (!element || store.get(element)) return store;
  return frame.record(store, element, doubted(decidedBy({ cause, node, nil: UNDEFINED }, at.index, frame.file.now())));
}
