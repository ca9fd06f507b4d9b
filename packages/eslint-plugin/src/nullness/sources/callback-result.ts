// The results that an error-first callback does not get when there is an error.
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction, lastStatement, type FunctionNode } from '../../ast/functions';
import { lastName } from '../../ast/names';
import { isExit } from '../../ast/node-types';
import { ERROR_PARAMETER } from '../models/calls';
import type { Cause } from '../state/doubt';
import { UNDEFINED } from '../state/kinds';
import { callTaking } from '../syntax/callee';
import type { Source } from '../view/source';
import type { View } from '../view/view';

const CALLBACK_RESULT: Cause = {
  kind: 'callback result',
  reason: 'the callback on line {line} gets no result when there is an error, and the error is not ruled out',
  evidence: 'strong',
  eitherNil: true,
  escapesTypes: true,
  settledBy: ['()', 'instanceof'],
};

/** Their callbacks take an error first, and more than a result after it. */
const NOT_ERROR_FIRST =
  /^(?:on|once|use|addListener|addEventListener|catch|map|flatMap|forEach|each|filter|find|some|every|sort|reduce|exec|execFile|(?:set|on)\w*Error\w*|use[A-Z]\w*)$/;

/** A parameter after the error that is there whether or not the call failed. */
const NOT_A_RESULT = /^(?:req|request|next|done|cb|callback|ctx|context|index|i|std(?:out|err))$/;

export default {
  leads: (view) =>
    view.file.outline.functions.filter(
      (func) => isFunction(func) && func.params.length > 1 && errorOf(view, func) && !isRuledOut(view, func),
    ),
  parameter(view, parameter) {
    const func = parameter.parent as FunctionNode;
    const error = parameter === func.params[0] ? undefined : errorOf(view, func);
    if (!error) return undefined;
    const call = callTaking(func);
    const unless = { variable: error, then: call && view.file.sources.resolved(view, call) };
    return { cause: CALLBACK_RESULT, node: error, nil: UNDEFINED, inputs: [error], unless };
  },
} satisfies Source;

/** It starts with `if (error) return …`, and gets a result otherwise. */
function isRuledOut(view: View, func: FunctionNode): boolean {
  const first = func.body.type === 'BlockStatement' ? func.body.body[0] : undefined;
  if (first?.type !== 'IfStatement' || lastName(first.test) !== lastName(func.params[0] ?? func)) return false;
  const last = lastStatement(first.consequent);
  const isMentioned = (result: TSESTree.Node): boolean =>
    result.type !== 'Identifier' || view.file.sourceCode.getText(first.consequent).includes(result.name);
  if (!isExit(last) || func.params.slice(1).some(isMentioned)) return false;
  const call = callTaking(func);
  return !call || !view.file.sources.resolved(view, call);
}

/** The first parameter, if the function is an error-first callback. */
function errorOf(view: View, func: FunctionNode): TSESTree.Identifier | undefined {
  const [error] = func.params;
  if (error?.type !== 'Identifier' || !isError(view, error)) return undefined;
  if (func.params.length > 3 || func.params.some((one) => NOT_A_RESULT.test(lastName(one)))) return undefined;
  return isPassedAsCallback(view, func) ? error : undefined;
}

/** `e` is an event as often as an error, but an event is not tested. */
function isError({ file }: View, parameter: TSESTree.Identifier): boolean {
  if (parameter.name !== 'e') return ERROR_PARAMETER.test(parameter.name);
  const references = file.bindings.of(parameter).variable?.references ?? [];
  return references.some(({ identifier }) => identifier.parent.type === 'IfStatement');
}

function isPassedAsCallback({ file }: View, func: FunctionNode): boolean {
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
