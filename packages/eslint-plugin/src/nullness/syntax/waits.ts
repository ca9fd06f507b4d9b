import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '../../ast/functions';
import { lastName } from '../../ast/names';
import { ASYNCHRONOUS } from '../models/calls';
import { callTaking } from './callee';
import { functionAround } from './react';

/** In the callback of a timer or a promise, or below an `await`. */
export function isAfterAWait(use: TSESTree.Node): boolean {
  const func = functionAround(use);
  const call = func && callTaking(func);
  if (call && ASYNCHRONOUS.test(lastName(call.callee))) return true;
  const statements = func && isFunction(func) && func.body.type === 'BlockStatement' ? func.body.body : [];
  return statements.some((statement) => statement.range[1] <= use.range[0] && awaits(statement));
}

function awaits(statement: TSESTree.Statement): boolean {
  const value =
    statement.type === 'VariableDeclaration'
      ? statement.declarations[0].init
      : 'expression' in statement && statement.expression;
  return typeof value === 'object' && value?.type === 'AwaitExpression';
}
