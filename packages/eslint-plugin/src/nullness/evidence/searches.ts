// Matches calls against the models of searches that can miss.
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction, soleResult } from '../../ast/functions';
import { lastName } from '../../ast/names';
import { unwrap, withWrappers } from '../../ast/wrappers';
import { ERROR_PARAMETER } from '../models/calls';
import { LISTED_FUNCTION } from '../models/causes';
import { RECEIVERS, type Receiver } from '../models/receivers';
import { END_SEARCHES, KEY_NAME, SEARCHES, SUPPLIERS, type Search } from '../models/searches';
import type { SourceFile } from '../source-file';
import type { AccessPath } from '../state/access-path';
import type { Cause, Doubt } from '../state/doubt';
import { nameOfNil, NIL } from '../state/kinds';
import { isListed } from '../syntax/callee';
import { alwaysMatches, parsePattern, patternOfSearch } from '../syntax/patterns';
import type { Call, Frame } from '../transfer/frame';

const BY_METHOD = new Map<string, { search: Search; cause: Cause }[]>();
for (const search of SEARCHES) {
  for (const method of search.methods) {
    const reason = `${search.owner}${method} on line {line} returns ${nameOfNil(search.nil)} ${search.when}`;
    BY_METHOD.set(method, [...(BY_METHOD.get(method) ?? []), { search, cause: { ...search, reason } }]);
  }
}

const FINDERS: ReadonlySet<string> = new Set([...SUPPLIERS.values()].flat());

export function isSearch(method: string): boolean {
  return BY_METHOD.has(method);
}

/** The path of `receiver.method(key)`, with the receiver and the key of the call. */
export function lookupPath(frame: Frame, method: string, call: Call): AccessPath | undefined {
  const receiver = call.callee.object?.path;
  const [key] = call.args;
  if (!receiver || !FINDERS.has(method)) return undefined;
  if (END_SEARCHES.includes(method)) return frame.paths.lookup(receiver, method, '');
  return key && frame.paths.lookup(receiver, method, key.path ?? frame.file.sourceCode.getText(key.node));
}

/** @param isLocal Whether the file declares the callee, which is then no built-in. */
export function doubtOfSearch(
  frame: Frame,
  node: TSESTree.CallExpression,
  name: string,
  isLocal: boolean,
): Doubt | undefined {
  const { file } = frame;
  const callee = unwrap(node.callee);
  if (isListed(file.settings.mayReturnNil, name)) {
    return { cause: LISTED_FUNCTION, node, nil: NIL, inputs: node.arguments };
  }
  const models = isLocal ? undefined : BY_METHOD.get(lastName(callee));
  const receiver = callee.type === 'MemberExpression' ? callee.object : undefined;
  const model = models?.find(({ search }) => fits(file, search, node, receiver));
  if (!model) return file.types?.declaredDoubt(node);
  if (receiver && cannotMiss(file, model.search, node, receiver)) return undefined;
  return { cause: model.cause, node, nil: model.search.nil, inputs: [receiver ?? [], node.arguments].flat() };
}

/** For the value that a search hands to a callback: `Model.findOne(query).then(callback)`. */
export function doubtOfResolved(node: TSESTree.Node): Doubt | undefined {
  const model =
    node.type === 'CallExpression'
      ? BY_METHOD.get(lastName(node.callee))?.find(({ search }) => search.awaited)
      : undefined;
  return model && { cause: model.cause, node, nil: model.search.nil };
}

function fits(
  file: SourceFile,
  search: Search,
  node: TSESTree.CallExpression,
  receiver: TSESTree.Node | undefined,
): boolean {
  const isResolved = withWrappers(node).parent?.type === 'AwaitExpression';
  const [first] = node.arguments;
  const { length } = node.arguments;
  if (length < search.arity[0] || length > search.arity[1]) return false;
  if (search.awaited && !isResolved) return false;
  if (!receiver) return search.receiver === 'window' && file.bindings.isGlobal(node.callee, 'prompt');
  if (receiver.type === 'ThisExpression' || receiver.type === 'Super') return false;
  if (search.receiver && !isA(file, receiver, RECEIVERS[search.receiver])) return false;
  if (search.argument === 'pattern') return first !== undefined && isA(file, first, RECEIVERS.regexp);
  if (search.argument === 'key test') return first !== undefined && testsKey(file.origins.of(first));
  if (search.argument === 'variable') return first?.type === 'Identifier' || first?.type === 'MemberExpression';
  return search.argument !== 'predicate' || (first !== undefined && isPredicate(file, first));
}

function isA({ origins }: SourceFile, node: TSESTree.Node, receiver: Receiver): boolean {
  let origin = origins.of(node);
  if (origin.type === 'AwaitExpression') origin = unwrap(origin.argument);
  if (origin.type === 'Literal') return 'regex' in origin && receiver === RECEIVERS.regexp;
  if (origin.type === 'NewExpression' || origin.type === 'CallExpression') {
    if (receiver.makers.includes(lastName(origin.callee))) return true;
    if (origin.type === 'NewExpression') return false;
  }
  return [node, origin].some((named) => receiver.name?.test(lastName(named)));
}

/** `(user) => user.id === id` */
function testsKey(predicate: TSESTree.Node): boolean {
  const test = isFunction(predicate) ? soleResult(predicate) : undefined;
  const isEquality = test?.type === 'BinaryExpression' && test.operator.startsWith('==');
  return isEquality && [test.left, test.right].some((side) => KEY_NAME.test(lastName(side)));
}

/** jQuery takes a selector here, and a database a query or an error-first callback. */
function isPredicate({ origins, bindings }: SourceFile, argument: TSESTree.Node): boolean {
  const origin = origins.of(argument);
  if (isFunction(origin))
    return origin.params.length > 0 && !ERROR_PARAMETER.test(lastName(origin.params[0] ?? origin));
  const name = lastName(origin.type === 'CallExpression' ? origin.callee : origin);
  return bindings.isGlobal(origin, 'Boolean') || /^(?:(?:is|has|matches)[A-Z]|(?:pred|predicate|matcher)$)/.test(name);
}

function cannotMiss(
  { origins }: SourceFile,
  search: Search,
  node: TSESTree.CallExpression,
  receiver: TSESTree.Node,
): boolean {
  const [first] = node.arguments;
  if (search.methods === END_SEARCHES) return hasEnds(origins.of(receiver), first);
  const written = patternOfSearch(node);
  const pattern = written && parsePattern(origins.of(written));
  if (pattern === undefined) return false;
  return alwaysMatches(pattern) || [receiver, first].some((text) => text && isTypeTag(origins.of(text)));
}

/** `Object.prototype.toString.call(x)` always has the same shape, and a pattern for it is written to fit. */
function isTypeTag(text: TSESTree.Node): boolean {
  const callee = text.type === 'CallExpression' ? unwrap(text.callee) : undefined;
  return callee?.type === 'MemberExpression' && lastName(callee) === 'call' && lastName(callee.object) === 'toString';
}

/** `split` gives at least one part, and so does a list that is written out. */
function hasEnds(list: TSESTree.Node, index: TSESTree.Node | undefined): boolean {
  if (list.type === 'ArrayExpression') return list.elements.some((element) => element?.type !== 'SpreadElement');
  const isEnd = index?.type !== 'Literal' || index.value === 0;
  return isEnd && list.type === 'CallExpression' && lastName(list.callee) === 'split';
}
