// `const pet = pets.find(isStray); if (pet !== null) pet.name`: the author expects a miss, and tests for the wrong nil.
import type { TSESTree } from '@typescript-eslint/utils';
import { lastName } from '../../ast/names';
import { staticString } from '../../ast/static-name';
import { nameOfNil, NIL, UNDEFINED, type Kinds } from '../state/kinds';
import { latestOf } from '../state/trail';
import type { Binding } from '../syntax/bindings';
import { nilOf } from '../syntax/clearing';
import { callsNamed } from '../view/leads';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';

/** What they find is never nil itself, so a test for the other nil has no purpose. A `Map` may hold `null`. */
const SEARCHES = ['find', 'findLast', 'getElementById', 'querySelector', 'closest', 'getAttribute'];

export default {
  leads: ({ file }) =>
    callsNamed(file, ...SEARCHES).filter((call) =>
      holderOf(file, call)?.variable?.references.some(({ identifier }) => testOf(file, identifier)),
    ),
  weigh({ file }, finding) {
    const { doubt, subject, trail } = finding;
    const { cause, node } = doubt;
    const holder = node.type === 'CallExpression' && SEARCHES.includes(lastName(node.callee)) && holderOf(file, node);
    if (!holder || subject.type !== 'Identifier' || file.bindings.of(subject) !== holder) return finding;
    if (cause.inferred || cause.eitherNil || doubt.origin) return finding;
    const passed = new Set(latestOf(trail).map((condition) => condition.node));
    const test = holder.variable?.references
      .map(({ identifier }) => testOf(file, identifier))
      .find((one) => one?.nil === (NIL & ~doubt.nil) && passed.has(one.node));
    if (!test) return finding;
    const reason = `${cause.reason}, and line ${test.node.loc.start.line} tests only for ${nameOfNil(test.nil)}`;
    return { ...finding, doubt: { ...doubt, cause: { ...cause, kind: 'wrong nil', reason, evidence: 'strong' } } };
  },
} satisfies Source;

/** The variable that holds the result and nothing else. */
function holderOf({ bindings }: SourceFile, { parent }: TSESTree.CallExpression): Binding | undefined {
  const binding = parent.type === 'VariableDeclarator' && parent.id.type === 'Identifier' && bindings.of(parent.id);
  return binding && binding.writes.length === 1 ? binding : undefined;
}

/** The comparison around a name that stops one nil only. */
function testOf({ origins }: SourceFile, name: TSESTree.Node): { node: TSESTree.Node; nil: Kinds } | undefined {
  const isTypeof = name.parent?.type === 'UnaryExpression' && name.parent.operator === 'typeof';
  const operand = isTypeof ? name.parent : name;
  const node = operand?.parent;
  if (node?.type !== 'BinaryExpression') return undefined;
  const other = node.left === operand ? node.right : node.left;
  if (isTypeof) return staticString(other) === 'undefined' ? { node, nil: UNDEFINED } : undefined;
  return /^[!=]==$/.test(node.operator) && origins.isNilLiteral(other) ? { node, nil: nilOf(other) } : undefined;
}
