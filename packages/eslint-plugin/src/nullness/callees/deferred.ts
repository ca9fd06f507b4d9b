// The nil that a function hands to its callback or to `resolve`. Those are called from functions inside it, which its
// own analysis does not enter, so the calls are read as they are written.
import type { TSESTree } from '@typescript-eslint/utils';
import { enclosing } from '../../ast/enclosing';
import { inlineFunction, isFunction, type FunctionNode } from '../../ast/functions';
import { dottedName } from '../../ast/names';
import { unwrap } from '../../ast/wrappers';
import { NULL, UNDEFINED, type Kinds } from '../state/kinds';
import type { NilExit } from '../summaries/summary';
import { callTaking } from '../syntax/callee';
import type { SourceFile } from '../view/source-file';
import type { View } from '../view/view';
import { placeOf } from './other-files';

const CALLBACK = /^(?:callback|cb|done|next|fn)$/;

export function callbackOf({ params }: FunctionNode): TSESTree.Identifier | undefined {
  const last = params.at(-1);
  return last?.type === 'Identifier' && CALLBACK.test(last.name) ? last : undefined;
}

/** `if (!row) return callback(null, null); … callback(null, row)`, or `load(id, callback)` where `load` does so. */
export function nilOfCallback(view: View, func: FunctionNode): NilExit | undefined {
  const { file } = view;
  const callback = callbackOf(func);
  const uses = callback ? usesOf(file, callback) : [];
  const successes = callsOf(uses).filter(
    ({ arguments: [error, result] }) => !error || result || file.origins.isNilLiteral(error),
  );
  const own = nilAmong(file, successes, 1, 'callback');
  if (own) return own;
  for (const use of uses) {
    const call = callTaking(use);
    const doubt = call?.arguments.at(-1) === use ? file.sources.resolved(view, call) : undefined;
    if (doubt) return { nil: doubt.nil, place: placeOf(file, use), by: 'callback', evidence: 'weak', isFromAfar: true };
  }
  return undefined;
}

/** `Promise.resolve(null)`, `new Promise((resolve) => { … resolve(null) … resolve(row) })` */
export function nilOfPromise({ file }: View, promise: TSESTree.Node): NilExit | undefined {
  if (promise.type === 'CallExpression' && dottedName(promise.callee) === 'Promise.resolve') {
    const nil = promise.arguments[0] ? writtenNilIn(file, promise.arguments[0]) : 0;
    return nil ? { nil, place: placeOf(file, promise), by: 'promise', evidence: 'weak' } : undefined;
  }
  if (promise.type !== 'NewExpression' || dottedName(promise.callee) !== 'Promise') return undefined;
  const resolve = inlineFunction(promise.arguments[0])?.params[0];
  return resolve?.type === 'Identifier' ? nilAmong(file, callsOf(usesOf(file, resolve)), 0, 'promise') : undefined;
}

/** The nil in `null`, `found || null` and `ok ? found : undefined`. */
export function writtenNilIn(file: SourceFile, expression: TSESTree.Node): Kinds {
  const { origins } = file;
  const node = unwrap(expression);
  const ends =
    node.type === 'ConditionalExpression'
      ? [node.consequent, node.alternate]
      : [node.type === 'LogicalExpression' ? node.right : node];
  const nil = ends.find((end) => origins.isNilLiteral(end));
  return !nil || isPrecaution(file, nil) ? 0 : nil.type === 'Literal' ? NULL : UNDEFINED;
}

/** The nil of `const rows = load(); … rows ? rows[0] : null`, which is no likelier than that `load` gives nothing. */
export function isPrecaution({ bindings }: SourceFile, nil: TSESTree.Node): boolean {
  const { parent } = nil;
  if (parent?.type !== 'ConditionalExpression' || parent.alternate !== nil || parent.test.type !== 'Identifier')
    return false;
  const { definition, writes } = bindings.of(parent.test);
  const isHandedBack = definition?.type === 'Parameter' && callTaking(definition.node) !== undefined;
  return isHandedBack || writes.some(({ writeExpr }) => writeExpr?.type === 'AwaitExpression');
}

/** A call that passes nil as its result, if some call passes more. */
function nilAmong(
  file: SourceFile,
  calls: readonly TSESTree.CallExpression[],
  position: number,
  by: NilExit['by'],
): NilExit | undefined {
  const results = calls.map((call) => call.arguments[position]);
  if (results.every((result) => !result || file.origins.isNilLiteral(result))) return undefined;
  for (const [index, call] of calls.entries()) {
    const result = results[index];
    const nil = result ? writtenNilIn(file, result) : UNDEFINED;
    if (!nil || isForMissingArgument(file, call)) continue;
    const isOutright = !result || file.origins.isNilLiteral(result);
    return { nil, place: placeOf(file, call), by, evidence: isOutright ? 'strong' : 'weak', isDeferred: true };
  }
  return undefined;
}

/** `if (!key) return callback();` */
function isForMissingArgument({ bindings }: SourceFile, call: TSESTree.Node): boolean {
  const branch = enclosing(call, (node) => node.type === 'IfStatement' || isFunction(node));
  const tested =
    branch?.type === 'IfStatement' && branch.test.type === 'UnaryExpression' ? branch.test.argument : undefined;
  const callee = (call as TSESTree.CallExpression).callee as TSESTree.Identifier;
  const definition = tested?.type === 'Identifier' ? bindings.of(tested).definition : undefined;
  return definition?.type === 'Parameter' && definition.node === bindings.of(callee).definition?.node;
}

function usesOf({ bindings }: SourceFile, parameter: TSESTree.Identifier): TSESTree.Node[] {
  return bindings.of(parameter).variable?.references.map(({ identifier }) => identifier) ?? [];
}

function callsOf(uses: readonly TSESTree.Node[]): TSESTree.CallExpression[] {
  return uses.flatMap((use) => (use.parent?.type === 'CallExpression' && use.parent.callee === use ? use.parent : []));
}
