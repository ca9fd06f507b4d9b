// `users.find((user) => user.id === id).name`
import type { TSESTree } from '@typescript-eslint/utils';
import { readChain } from '../../ast/chain';
import { isFunction, soleResult } from '../../ast/functions';
import { lastName } from '../../ast/names';
import { ERROR_PARAMETER } from '../models/calls';
import { RECORD_MEMBERS } from '../models/collections';
import { UNDEFINED } from '../state/kinds';
import { isFromCaller } from '../syntax/holdings';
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
  // A caller may pass any key. Any other predicate mostly looks for something that the author knows is there.
  { ...FIND, owner: 'Array#', arity: [1, 2], takes: testsKey, evidence: 'strong' },
  { ...FIND, owner: 'Array#', arity: [1, 2], takes: isPredicate },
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
  const predicate = file.origins.of(argument);
  const test = isFunction(predicate) ? soleResult(predicate) : undefined;
  const isEquality = test?.type === 'BinaryExpression' && test.operator.startsWith('==');
  const sides = isEquality ? [test.left, test.right] : [];
  return sides.some((side) => KEY_NAME.test(lastName(side))) && sides.some((side) => isFromCaller(file, side));
}

/** jQuery takes a selector here, and a database a query or an error-first callback. */
function isPredicate({ origins, bindings }: SourceFile, argument: TSESTree.Node): boolean {
  const origin = origins.of(argument);
  if (isFunction(origin))
    return origin.params.length > 0 && !ERROR_PARAMETER.test(lastName(origin.params[0] ?? origin));
  const name = lastName(origin.type === 'CallExpression' ? origin.callee : origin);
  return bindings.isGlobal(origin, 'Boolean') || /^(?:(?:is|has|matches)[A-Z]|(?:pred|predicate|matcher)$)/.test(name);
}
