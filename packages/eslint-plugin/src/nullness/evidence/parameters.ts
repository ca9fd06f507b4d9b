// The results that an error-first callback does not get when there is an error.
import type { TSESTree } from '@typescript-eslint/utils';
import type { FunctionNode } from '../../ast/functions';
import { lastName } from '../../ast/names';
import { ERROR_PARAMETER, NOT_A_RESULT, NOT_ERROR_FIRST } from '../models/calls';
import { CALLBACK_RESULT } from '../models/causes';
import { UNDEFINED } from '../state/kinds';
import { doubted, UNKNOWN, type Value } from '../state/value';
import { callTaking } from '../syntax/callee';
import type { Frame } from '../transfer/frame';
import { doubtOfResolved } from './searches';

export function valueOfParameter(frame: Frame, parameter: TSESTree.Node): Value {
  const func = parameter.parent as FunctionNode;
  const [error] = func.params;
  const call = callTaking(func);
  if (parameter === error && call?.callee.type === 'MemberExpression' && lastName(call.callee) === 'then') {
    return doubted(call.arguments[0] === func ? doubtOfResolved(call.callee.object) : undefined);
  }
  if (parameter === error || error?.type !== 'Identifier' || !isError(frame, error)) return UNKNOWN;
  if (func.params.length > 3 || func.params.some((one) => NOT_A_RESULT.test(lastName(one)))) return UNKNOWN;
  if (!isPassedAsCallback(frame, func)) return UNKNOWN;

  const { paths, file } = frame;
  frame.callback ??= {
    error: paths.root(file.bindings.of(error)),
    results: [],
    notFound: call && doubtOfResolved(call),
  };
  if (parameter.type === 'Identifier') frame.callback.results.push(paths.root(file.bindings.of(parameter)));
  return doubted({ cause: CALLBACK_RESULT, node: error, nil: UNDEFINED, inputs: [error] });
}

/** `e` is an event as often as an error, but an event is not tested. */
function isError({ file }: Frame, parameter: TSESTree.Identifier): boolean {
  if (parameter.name !== 'e') return ERROR_PARAMETER.test(parameter.name);
  const references = file.bindings.of(parameter).variable?.references ?? [];
  return references.some(({ identifier }) => identifier.parent.type === 'IfStatement');
}

function isPassedAsCallback({ file }: Frame, func: FunctionNode): boolean {
  const name = func.parent.type === 'VariableDeclarator' ? func.parent.id : func.id;
  const references = name?.type === 'Identifier' ? (file.bindings.of(name).variable?.references ?? []) : [];
  const bound = func.parent.type === 'MemberExpression' && lastName(func.parent) === 'bind' ? func.parent.parent : func;
  return [bound, ...references.map(({ identifier }) => identifier)].some((argument) => {
    const call = callTaking(argument);
    return call?.arguments.at(-1) === argument && !isOtherCallback(call);
  });
}

/** `query.exec(callback)` is error-first, but `exec(command, callback)` gives its output in any case. */
function isOtherCallback({ callee, arguments: args }: TSESTree.CallExpression): boolean {
  return NOT_ERROR_FIRST.test(lastName(callee)) && !(args.length === 1 && lastName(callee) === 'exec');
}
