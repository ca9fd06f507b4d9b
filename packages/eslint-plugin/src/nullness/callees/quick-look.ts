// Quick looks that spare most functions a run of the engine.
import type { TSESTree } from '@typescript-eslint/utils';
import type { FunctionNode } from '../../ast/functions';
import { lastName } from '../../ast/names';
import { oneOf } from '../../ast/node-types';
import { unwrap } from '../../ast/wrappers';
import { resultsOf } from '../flow/graph';
import type { SourceFile } from '../view/source-file';
import { callbackOf, writtenNilIn } from './deferred';
import { isOwn } from './targets';

const mayHideNil = oneOf('AwaitExpression', 'ConditionalExpression', 'LogicalExpression');
const makesObject = oneOf('ObjectExpression', 'ArrayExpression', 'NewExpression');

export function mayGiveNil(file: SourceFile, func: FunctionNode): boolean {
  if (func.generator) return false;
  const graph = file.graphs.of(func);
  const fallsOff = func.body.type === 'BlockStatement' && graph.ends.length > 0;
  return (
    fallsOff ||
    callbackOf(func) !== undefined ||
    resultsOf(graph).some((result) => !result || mayBeDoubted(file, result))
  );
}

function mayBeDoubted(file: SourceFile, result: TSESTree.Node): boolean {
  const { origins, bindings } = file;
  const value = unwrap(result);
  if (value.type === 'CallExpression' && result.type !== 'ChainExpression') return mayCallGiveNil(file, value.callee);
  if (value.type === 'NewExpression') return lastName(value.callee) === 'Promise';
  if (origins.isNilLiteral(value) || result.type === 'ChainExpression' || mayHideNil(value)) return true;
  if (value.type === 'MemberExpression') return value.computed;
  if (value.type === 'ObjectExpression' && !file.settings.strongOnly)
    return value.properties.some((one) => one.type === 'Property' && writtenNilIn(file, one.value));
  if (value.type !== 'Identifier') return false;
  const { definition, isConstant } = bindings.of(value);
  return definition?.type === 'Variable' && !(isConstant && makesObject(origins.of(value)));
}

/** What comes from a third file is weak evidence. */
function mayCallGiveNil(file: SourceFile, callee: TSESTree.Node): boolean {
  const { settings, sources } = file;
  if (!settings.strongOnly || settings.mayReturnNil.length > 0 || file.types) return true;
  return sources.knowsMethod(lastName(callee)) || isOwn(file, callee);
}

/** A generator runs nothing when it is called, and a function that reads `arguments` sorts them out by itself. */
export function mayRelyOnParameter({ sourceCode }: SourceFile, func: FunctionNode): boolean {
  return !func.generator && !sourceCode.getScope(func).set.get('arguments')?.references.length;
}
