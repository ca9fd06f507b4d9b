// Indexes that a comparison with `length` lets run off a list.
import type { TSESTree } from '@typescript-eslint/utils';
import { lastName } from '../../ast/names';
import type { AccessPath } from '../state/access-path';
import { decidedBy, type Cause } from '../state/doubt';
import { UNDEFINED } from '../state/kinds';
import { membersNamed } from '../syntax/members';
import { readOffset } from '../syntax/offset';
import type { Implication, Source } from '../view/source';
import type { View } from '../view/view';

interface Index {
  readonly list: AccessPath;
  readonly index: AccessPath;
  /** The outcome of the test under which the index is used. */
  readonly outcome: boolean;
}

const PAST_THE_END: Cause = {
  kind: 'index bounds',
  reason: '{code} on line {line} lets the index go one past the end',
  evidence: 'strong',
  local: true,
  escapesTypes: true,
};
const BEFORE_THE_START: Cause = {
  ...PAST_THE_END,
  reason: '{code} on line {line} starts the index at 0, so the first round reads index -1',
  evidence: 'weak',
};
const NEIGHBOUR_PAST_THE_END: Cause = { ...PAST_THE_END, evidence: 'weak' };
const TOO_SHORT: Cause = {
  ...PAST_THE_END,
  reason: '{code} on line {line} lets through a list that is one element too short',
};
/** The list mostly has an element, or the test would have been mended. */
const ANY_LENGTH: Cause = {
  ...PAST_THE_END,
  reason: '{code} on line {line} lets an empty list through',
  evidence: 'weak',
};
const AT_THE_LENGTH: Cause = { ...PAST_THE_END, reason: 'the last index is one less than the length', local: false };

export default {
  leads: (view) => [
    ...view.file.outline.operations.filter((node) => isOrdering(node) && compared(view, node)?.some(isStrong)),
    ...(view.file.sourceCode.text.search(/length\s*\]/) >= 0 ? membersNamed(view.file, 'length').filter(isKey) : []),
  ],
  compared,
  // list[list.length]
  member({ paths }, { access: node }) {
    if (node?.property.type !== 'MemberExpression' || lastName(node.property) !== 'length') return undefined;
    const list = paths.of(node.object);
    return list && list === paths.of(node.property.object) ? { cause: AT_THE_LENGTH, node, nil: UNDEFINED } : undefined;
  },
} satisfies Source;

function isOrdering(node: TSESTree.UnaryExpression | TSESTree.BinaryExpression): node is TSESTree.BinaryExpression {
  return node.operator === '<' || node.operator === '<=' || node.operator === '>' || node.operator === '>=';
}

function isKey(node: TSESTree.Node): boolean {
  return node.parent?.type === 'MemberExpression' && node.parent.property === node;
}

function isStrong({ doubt }: Implication): boolean {
  return doubt.cause.evidence === 'strong';
}

function compared(view: View, test: TSESTree.BinaryExpression): Implication[] | undefined {
  // `assert(index <= list.length)` rules out what is wrong, and does not say that the rest occurs.
  if (test.parent.type === 'CallExpression') return undefined;
  const loop = test.parent.type === 'ForStatement' ? test.parent : undefined;
  const step = loop?.update?.type === 'UpdateExpression' ? loop.update.operator : undefined;
  if (loop && step === '--') return countingDown(view, loop, test);

  // Read as `index < length + slack`, which is either the test or its opposite.
  const isIndexFirst = listMeasuredBy(view, readOffset(test.right).base) !== undefined;
  const index = readOffset(isIndexFirst ? test.left : test.right);
  const length = readOffset(isIndexFirst ? test.right : test.left);
  const list = listMeasuredBy(view, length.base);
  const holds = test.operator.startsWith('<') === isIndexFirst;
  const slack = length.offset - index.offset + (test.operator.endsWith('=') === holds ? 1 : 0);
  if (list && index.base.type === 'Literal' && !loop)
    return tooShort(view, test, list, holds, Number(index.base.value) - slack + 1);
  const path = list && index.base.type === 'Identifier' ? view.paths.of(index.base) : undefined;
  if (!list || !path) return undefined;

  const at = { list, index: path, outcome: holds };
  const start = step && loop && startOf(view, loop, path);
  return [
    ...(slack === 1 ? doubtElement(view, at, 0, PAST_THE_END, test) : []),
    ...(slack === 0 && step ? doubtElement(view, at, 1, NEIGHBOUR_PAST_THE_END, test) : []),
    ...(start?.type === 'Literal' && start.value === 0
      ? doubtElement(view, at, -1, BEFORE_THE_START, start.parent)
      : []),
  ];
}

/** `if (list.length < 2) return; list[2].name`: the test shows two elements, and the code reads the third. */
function tooShort(view: View, node: TSESTree.Node, list: AccessPath, outcome: boolean, shown: number): Implication[] {
  // After `list.length > 0`, a second element is mostly there by design. `list.length >= 0` shows nothing.
  const isRead = (shown === 0 || shown > 1) && view.file.sourceCode.text.includes(`[${shown}]`);
  const path = isRead ? view.paths.named(list, String(shown)) : undefined;
  const cause = shown === 0 ? ANY_LENGTH : TOO_SHORT;
  return path ? [{ outcome, path, doubt: decidedBy({ cause, node, nil: UNDEFINED }, list, view.file.now()) }] : [];
}

/** `for (let i = list.length; i >= 0; i--)` */
function countingDown(view: View, loop: TSESTree.ForStatement, test: TSESTree.BinaryExpression): Implication[] {
  const index = test.left.type === 'Identifier' ? view.paths.of(test.left) : undefined;
  const start = index && startOf(view, loop, index);
  const list = start && listMeasuredBy(view, start);
  return list ? doubtElement(view, { list, index, outcome: true }, 0, PAST_THE_END, start.parent ?? start) : [];
}

function startOf(view: View, { init }: TSESTree.ForStatement, index: AccessPath): TSESTree.Node | undefined {
  if (init?.type === 'AssignmentExpression') return view.paths.of(init.left) === index ? init.right : undefined;
  if (init?.type !== 'VariableDeclaration') return undefined;
  return init.declarations.find(({ id }) => view.paths.of(id) === index)?.init ?? undefined;
}

function listMeasuredBy(view: View, written: TSESTree.Node): AccessPath | undefined {
  const node = written.type === 'Identifier' ? view.file.origins.of(written, 1) : written;
  const isUnchanged = written.type !== 'Identifier' || view.file.bindings.of(written).writes.length === 1;
  return node.type === 'MemberExpression' && lastName(node) === 'length' && isUnchanged
    ? view.paths.of(node.object)
    : undefined;
}

/** Any later condition on the index settles the doubt. */
function doubtElement(view: View, at: Index, offset: number, cause: Cause, node: TSESTree.Node): Implication[] {
  const path = view.paths.element(at.list, at.index, offset);
  const doubt = decidedBy({ cause, node, nil: UNDEFINED }, at.index, view.file.now());
  return path ? [{ outcome: at.outcome, path, doubt }] : [];
}
