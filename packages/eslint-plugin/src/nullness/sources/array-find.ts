// `users.find((user) => user.id === id).name`
import type { TSESTree } from '@typescript-eslint/utils';
import { readChain } from '../../ast/chain';
import { isFunction, soleResult } from '../../ast/functions';
import { lastName } from '../../ast/names';
import { oneOf } from '../../ast/node-types';
import { ERROR_PARAMETER } from '../models/calls';
import { RECORD_MEMBERS } from '../models/collections';
import { UNDEFINED } from '../state/kinds';
import { isFromRequest } from '../syntax/holdings';
import { searches } from '../view/search';
import type { SourceFile } from '../view/source-file';

const FIND = {
  methods: ['find', 'findLast'],
  nil: UNDEFINED,
  when: 'when nothing matches',
  evidence: 'weak',
  settledBy: ['some', 'every', 'includes', 'indexOf', 'findIndex', 'has', 'push', 'unshift'],
  members: RECORD_MEMBERS,
  cannotMiss: isWrapped,
} as const;

/** The names of the members by which a record is looked up. */
const KEY_NAME = /^(?:_?id|uuid|key|name|slug|email|code|sku|title)$|[a-z](?:Id|ID|_id|Key|[nN]ame)$/;

export default searches('find', [
  { ...FIND, owner: '_.', arity: [2, 3], receiver: { name: /^(?:_|lodash)$/ } },
  // Other modules and clients may pass any key. The file's own code mostly looks for something that it knows is there.
  { ...FIND, owner: 'Array#', arity: [1, 2], takes: testsKey, evidence: 'strong' },
  {
    ...FIND,
    owner: 'Array#',
    arity: [1, 2],
    takes: (file, test) => isPredicate(file, test) && !testsFixedKey(file, test),
  },
]);

/** `_.chain(rows).find(…)` gives another wrapper. */
function isWrapped({ sourceCode }: SourceFile, _call: TSESTree.Node, receiver: TSESTree.Node): boolean {
  const { root, links } = readChain(receiver, sourceCode);
  const [first] = links;
  const starts =
    first?.type === 'CallExpression'
      ? /^(?:_|lodash|chain|Lazy|collect)$/.test(lastName(root))
      : first && lastName(first) === 'chain';
  return starts === true && !links.some((link) => lastName(link) === 'value');
}

/** `(user) => user.id === id` */
function testsKey(file: SourceFile, argument: TSESTree.Node): boolean {
  const sides = comparedBy(file, argument);
  return sides.some((side) => KEY_NAME.test(lastName(side))) && sides.some((side) => isFromOutside(file, side));
}

function isFromOutside(file: SourceFile, key: TSESTree.Node): boolean {
  const definition = key.type === 'Identifier' ? file.bindings.of(key).definition : undefined;
  if (definition?.type !== 'Parameter') return file.bindings.isGlobal(key) || isFromRequest(file, key);
  const { parent } = definition.node;
  return isPublic(parent.type === 'VariableDeclarator' ? parent.parent.parent : parent);
}

/** What holds an exported function or a method. */
const isPublic = oneOf(
  'ExportNamedDeclaration',
  'ExportDefaultDeclaration',
  'MethodDefinition',
  'AssignmentExpression',
);

/** `(file) => file.name === 'root'`: the author knows that very entry. */
function testsFixedKey(file: SourceFile, argument: TSESTree.Node): boolean {
  const [left, right] = comparedBy(file, argument);
  return left !== undefined && KEY_NAME.test(lastName(left)) && right?.type === 'Literal';
}

/** The two sides of a predicate that is one test for equality. */
function comparedBy({ origins }: SourceFile, argument: TSESTree.Node): TSESTree.Node[] {
  const predicate = origins.of(argument);
  const test = isFunction(predicate) ? soleResult(predicate) : undefined;
  return test?.type === 'BinaryExpression' && test.operator.startsWith('==') ? [test.left, test.right] : [];
}

/** jQuery takes a selector here, and a database a query or an error-first callback. */
function isPredicate({ origins, bindings }: SourceFile, argument: TSESTree.Node): boolean {
  const origin = origins.of(argument);
  if (isFunction(origin))
    return origin.params.length > 0 && !ERROR_PARAMETER.test(lastName(origin.params[0] ?? origin));
  const name = lastName(origin.type === 'CallExpression' ? origin.callee : origin);
  return bindings.isGlobal(origin, 'Boolean') || /^(?:(?:is|has|matches)[A-Z]|(?:pred|predicate|matcher)$)/.test(name);
}
