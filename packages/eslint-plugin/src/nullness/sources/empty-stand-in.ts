// `const { theme } = settings || {}; theme.colour`: the `{}` moves the crash on by one link.
import type { TSESTree } from '@typescript-eslint/utils';
import { isEmptyCollection } from '../../ast/empty-literal';
import { unwrap } from '../../ast/wrappers';
import { isWriteTarget } from '../../ast/write-target';
import type { Cause } from '../state/doubt';
import { UNDEFINED } from '../state/kinds';
import type { Binding } from '../syntax/bindings';
import { partsBeside } from '../syntax/members';
import { memoized } from '../syntax/memo';
import { isHandedOver } from '../syntax/used-or-kept';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';

type Node = TSESTree.Node;

const EMPTY: Cause = {
  kind: 'empty stand-in',
  reason: 'the {code} on line {line} stands in for a missing value, and has no such member',
  advice: 'Guard this use or, if the value is always there, remove the {code}.',
  evidence: 'weak',
  inferred: true,
  settledBy: ['*'],
};

export default {
  rank: 6,
  member({ file }, { node, object, name }) {
    if (name === undefined || file.settings.strongOnly) return undefined;
    const choice = choiceOf(file, object);
    if (!choice || !lacks(choice.right, name)) return undefined;
    // A test of any other member shows that it is not the stand-in.
    const others = partsBeside(node) ?? [];
    return { cause: EMPTY, node: choice.right, nil: UNDEFINED, inputs: [object, choice.left, ...others] };
  },
} satisfies Source;

type Choice = TSESTree.LogicalExpression | TSESTree.AssignmentPattern;

/** The `given || {}` or the `options = {}` that an expression gets its value from. */
function choiceOf(file: SourceFile, expression: Node): Choice | undefined {
  const node = unwrap(expression);
  if (node.type === 'Identifier') return choiceOfVariable(file, file.bindings.of(node));
  const isChoice = node.type === 'AssignmentPattern' || (node.type === 'LogicalExpression' && node.operator !== '&&');
  return isChoice && isEmptyCollection(unwrap(node.right)) ? node : undefined;
}

const choiceOfVariable = memoized((file: SourceFile, { definition, writes, variable }: Binding): Choice | undefined => {
  const parent = definition?.name.parent;
  const [only] = writes;
  if (writes.length !== 1 || !only?.writeExpr || variable?.references.some(mayFill)) return undefined;
  if (parent?.type === 'AssignmentPattern') return choiceOf(file, parent);
  const isWhole = only.writeExpr.parent === only.identifier.parent && only.writeExpr.type !== 'Identifier';
  return isWhole ? choiceOf(file, only.writeExpr) : undefined;
});

/** `options.size = 1`, `rows.push(row)`, `applyDefaults(options);` */
function mayFill({ identifier }: { identifier: Node }): boolean {
  const { parent } = identifier;
  const isStatement = (call: Node | undefined): boolean =>
    call?.type === 'CallExpression' && /^(?:ExpressionStatement|AwaitExpression)$/.test(call.parent.type);
  if (parent?.type === 'MemberExpression') return isWriteTarget(parent) || isStatement(parent.parent);
  return isHandedOver(identifier) && isStatement(parent);
}

function lacks(standIn: Node, name: string): boolean {
  return unwrap(standIn).type === 'ArrayExpression' ? /^\d+$/.test(name) : !(name in Object.prototype);
}
