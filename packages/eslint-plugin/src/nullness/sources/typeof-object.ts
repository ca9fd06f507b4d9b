// `typeof value === 'object' && value.name`
import type { TSESTree } from '@typescript-eslint/utils';
import { enclosing } from '../../ast/enclosing';
import { dottedName, lastName } from '../../ast/names';
import { isLoop } from '../../ast/node-types';
import { staticName, staticString } from '../../ast/static-name';
import { contains } from '../../ast/walk';
import type { Cause } from '../state/doubt';
import { functionName } from '../syntax/callee';
import { declarationOf } from '../syntax/declarations';
import { memoized } from '../syntax/memo';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';

const IN_DATA: Cause = {
  kind: 'typeof object',
  reason: "typeof null is 'object' too, so the test on line {line} lets it through",
  evidence: 'strong',
  local: true,
  inferred: true,
};

/** `typeof options === 'object'` mostly tells two ways to call a function apart, and nobody passes null there. */
const IN_SETTINGS: Cause = { ...IN_DATA, evidence: 'weak' };

const DATA = /^(?:v|val|values?|obj|object|data|json|result|entry)$|(?:Value|Data)$/;

export default {
  leads: ({ file }) =>
    file.outline.operations.filter((node) => {
      const { parent } = node;
      if (node.operator !== 'typeof' || file.isTyped) return false;
      if (parent.type !== 'BinaryExpression') return parent.type === 'SwitchStatement';
      if (staticString(parent.left === node ? parent.right : parent.left) !== 'object') return false;
      return isData(file, node.argument) && !isTestedBeside(file, parent, node.argument);
    }),
  admitted(view, operand, node, nil) {
    if (view.file.isTyped && declarationOf(view.file, operand.node)?.nil === 0) return undefined;
    return operand.value.proof
      ? undefined
      : { cause: isData(view.file, operand.node) ? IN_DATA : IN_SETTINGS, node, nil };
  },
} satisfies Source;

/**
 * A value of any sort, as JSON holds: `value`, `record[key]`, or what a function walks by calling itself. Types, where
 * there are any, say whether null is among them.
 */
function isData(file: SourceFile, node: TSESTree.Node): boolean {
  if (file.isTyped || isOfScalar(file, node)) return false;
  const origin = file.origins.of(node);
  if (isEntry(origin)) return !isOwnTable(origin.object);
  return (
    node.type === 'Identifier' &&
    (DATA.test(node.name) || callsItself(file, file.graphs.of(node).node) || isGivenEntry(file, node))
  );
}

/** GraphQL gives null to no method of a scalar. */
function isOfScalar(file: SourceFile, node: TSESTree.Node): boolean {
  const definition = node.type === 'Identifier' ? file.bindings.of(node).definition : undefined;
  const isMethod =
    definition?.type === 'Parameter' && /^(?:serialize|parse)(?:\w*Value)?$/.test(functionName(definition.node));
  return isMethod && file.sourceCode.text.includes('GraphQLScalarType');
}

/** One that a programmer writes, as opposed to one that arrives as data. */
function isOwnTable(table: TSESTree.Node): boolean {
  return /(?:^|\.)_?(?:options|opts|definitions|settings|config)(?:\.|$)/.test(dottedName(table) ?? '');
}

/** `value && typeof value === 'object'`, `typeof value === 'object' && value !== null` */
function isTestedBeside({ sourceCode }: SourceFile, test: TSESTree.BinaryExpression, value: TSESTree.Node): boolean {
  const { parent } = test;
  if (test.operator[0] !== '=' || parent.type !== 'LogicalExpression' || parent.operator !== '&&') return false;
  const [other, name] = [
    sourceCode.getText(parent.left === test ? parent.right : parent.left),
    sourceCode.getText(value),
  ];
  return other === name || other === `${name} !== null`;
}

function isEntry(node: TSESTree.Node | undefined): node is TSESTree.MemberExpression {
  if (node?.type !== 'MemberExpression' || staticName(node) !== undefined) return false;
  // The elements of a list are mostly all of the sorts that the code expects.
  return !/^(?:[ij]|idx|index)$/.test(lastName(node.property)) || isKeyOfLoop(node.property);
}

function isKeyOfLoop(key: TSESTree.Node): boolean {
  const loop = enclosing(key, isLoop);
  return loop?.type === 'ForInStatement';
}

/** The `rule` of `function check(rule) {}  check(query[field])` */
function isGivenEntry({ bindings }: SourceFile, name: TSESTree.Identifier): boolean {
  const { definition } = bindings.of(name);
  const func = definition?.type === 'Parameter' ? definition.node : undefined;
  if (func?.type !== 'FunctionDeclaration' || !func.id) return false;
  const position = func.params.findIndex((parameter) => parameter === definition?.name);
  return (bindings.of(func.id).variable?.references ?? []).some(
    ({ identifier: { parent } }) => parent.type === 'CallExpression' && isEntry(parent.arguments[position]),
  );
}

/** `option(key, all[key])` inside `option(all)`, which takes a table in place of one entry. */
function startsWithKey({ arguments: [first, second] }: TSESTree.CallExpression): boolean {
  return (
    first?.type === 'Identifier' &&
    second?.type === 'MemberExpression' &&
    second.computed &&
    lastName(second.property) === first.name
  );
}

const callsItself = memoized(({ sourceCode }: SourceFile, func: TSESTree.Node): boolean => {
  const name = func.type === 'FunctionExpression' && func.id ? func.id.name : functionName(func);
  return (
    name !== '' &&
    /\bfor ?\([^;)]* in |\.(?:keys|entries|values|forOwn|mapValues)\(/.test(sourceCode.getText(func)) &&
    contains(
      [func],
      sourceCode,
      (node) => node.type === 'CallExpression' && lastName(node.callee) === name && !startsWithKey(node),
    )
  );
});
