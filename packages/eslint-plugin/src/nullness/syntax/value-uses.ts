// Follows values that may be nil to the variables that hold them, and to the uses of those that have no plain guard.
import type { TSESTree } from '@typescript-eslint/utils';
import { enclosing } from '../../ast/enclosing';
import { encloses } from '../../ast/node-types';
import { unwrap } from '../../ast/wrappers';
import { startsGraph } from '../flow/graphs';
import type { Kinds } from '../state/kinds';
import type { FileSyntax } from './file-syntax';
import { wordOf } from './keys';
import { isRelied, unguardedUses, type Suspect } from './unguarded';
import { handedOn } from './used-or-kept';

type Node = TSESTree.Node;

const WRITE_LIMIT = 8;

/**
 * Gives each such use, and the place that its value comes from.
 *
 * @param others Further variables that may hold nil.
 */
export function usesOfValues<Value extends Node>(
  file: FileSyntax,
  values: readonly Value[],
  nilOf: (value: Value) => Kinds,
  others: readonly Suspect[] = [],
): Node[] {
  const direct: Node[] = [];
  const suspects = [...others];
  for (const node of values) {
    for (let value: Node | undefined = handedOn(node, true); value;) {
      const subject = holderOf(value);
      if (subject && !unwrap(subject).type.endsWith('Pattern'))
        suspects.push({ node, subject, word: wordOf(subject), nil: nilOf(node) });
      else if (isRelied(value, true)) direct.push(node);
      value = subject && value.parent?.type === 'AssignmentExpression' ? handedOn(value.parent, true) : undefined;
    }
  }
  const matters = (suspect: Suspect, use: Node, isAfter: boolean): boolean =>
    isAfter && (isRelied(use, false) || isAloneOnItsWay(file, suspect, use));
  return direct.concat(unguardedUses(file, suspects, { isHanded: true, matters }));
}

function holderOf(value: Node): Node | undefined {
  const { parent } = value;
  if (parent?.type === 'VariableDeclarator') return parent.id;
  return parent?.type === 'AssignmentExpression' || parent?.type === 'AssignmentPattern' ? parent.left : undefined;
}

/** An argument is followed only if no other value has joined the nil on its way. */
function isAloneOnItsWay({ bindings }: FileSyntax, { node, subject }: Suspect, use: Node): boolean {
  if (node.parent?.type === 'AssignmentPattern') return false;
  const start = Math.max(subject.range[1], startsGraph(node) ? 0 : node.range[1]);
  const writes = use.type === 'Identifier' ? bindings.of(use).writes : [];
  return !writes.slice(0, WRITE_LIMIT).some(({ identifier }) => {
    const block = enclosing(identifier, ({ type }) => type === 'BlockStatement');
    if (block?.type !== 'BlockStatement' || identifier.range[0] < start) return false;
    if (encloses(block, use)) return isBefore(identifier, block, use);
    if (block.range[1] > use.range[0]) return false;
    return block.body.at(-1)?.type === 'ExpressionStatement' && !encloses(block.parent, use);
  });
}

/** Whether the write is in a plain statement of the block, above the use. */
function isBefore(write: Node, block: Node, use: Node): boolean {
  const statement = enclosing(write, ({ parent }) => parent === block);
  return statement?.type === 'ExpressionStatement' && statement.range[1] <= use.range[0];
}
