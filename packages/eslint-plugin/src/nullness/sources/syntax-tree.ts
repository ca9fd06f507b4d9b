// The fields that ESTree leaves null: `ForStatement(loop) { loop.test.type; }`
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction, type FunctionNode } from '../../ast/functions';
import { lastName } from '../../ast/names';
import { staticName, staticString } from '../../ast/static-name';
import { NULL } from '../state/kinds';
import { latestOf } from '../state/trail';
import type { Source } from '../view/source';
import type { View } from '../view/view';

/** By the field: the types of node in which it may be null. */
const NULLABLE = new Map(
  Object.entries({
    alternate: ['IfStatement'],
    argument: ['ReturnStatement', 'YieldExpression'],
    declaration: ['ExportNamedDeclaration'],
    finalizer: ['TryStatement'],
    handler: ['TryStatement'],
    id: ['FunctionDeclaration', 'FunctionExpression', 'ClassDeclaration', 'ClassExpression'],
    init: ['VariableDeclarator', 'ForStatement'],
    label: ['BreakStatement', 'ContinueStatement'],
    param: ['CatchClause'],
    source: ['ExportNamedDeclaration'],
    superClass: ['ClassDeclaration', 'ClassExpression'],
    test: ['ForStatement', 'SwitchCase'],
    update: ['ForStatement'],
    value: ['JSXAttribute', 'PropertyDefinition', 'ClassProperty'],
  }),
);
const TYPES: ReadonlySet<string | undefined> = new Set([...NULLABLE.values()].flat());

export default {
  rank: 2,
  leads: (view) => view.file.outline.functions.filter((func) => isFunction(func) && TYPES.has(typeVisitedBy(func))),
  member(view, { node, object, field }) {
    const types = field === undefined ? undefined : NULLABLE.get(field);
    const visited = types && visitedAs(view, object);
    const type = types && (visited ?? testedAs(view, object));
    if (!type || !types.includes(type)) return undefined;
    const reason = `a ${type} need not have that part`;
    // A visitor gets every node of its type.
    const evidence = visited ? 'strong' : 'weak';
    return {
      cause: { kind: 'syntax tree', reason, evidence, settledBy: visited ? ['()', 'parent', 'id', 'kind'] : ['()'] },
      node,
      nil: NULL,
      inputs: [object],
    };
  },
} satisfies Source;

/** The key of the visitor whose parameter this is. */
function visitedAs({ file }: View, node: TSESTree.Node): string | undefined {
  const definition = node.type === 'Identifier' ? file.bindings.of(node).definition : undefined;
  if (definition?.type !== 'Parameter' || !isFunction(definition.node)) return undefined;
  return definition.node.params[0] === definition.name ? typeVisitedBy(definition.node) : undefined;
}

function typeVisitedBy({ parent }: FunctionNode): string | undefined {
  const key = parent.type === 'Property' ? staticName(parent) : undefined;
  return key && /^[A-Z]\w+(?::exit)?$/.test(key) ? key.replace(':exit', '') : undefined;
}

/** `node.type === 'ReturnStatement'`, on the way here or as what `find` looked for. */
function testedAs({ paths, store, file }: View, node: TSESTree.Node): string | undefined {
  const path = paths.of(node);
  for (const { node: test, outcome } of path ? latestOf(store.trail) : []) {
    if (test.type !== 'BinaryExpression' || outcome !== test.operator.startsWith('==')) continue;
    const { left, right } = test;
    if (left.type === 'MemberExpression' && lastName(left) === 'type' && paths.of(left.object) === path)
      return staticString(right);
  }
  const origin = file.origins.of(node);
  const isFound = origin.type === 'CallExpression' && lastName(origin.callee) === 'find';
  return isFound ? /\.type === '(\w+)'\)?\s*$/.exec(file.sourceCode.getText(origin.arguments[0]))?.[1] : undefined;
}
