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

/** How many parts and assignments a result is followed through. */
const ROOM = 4;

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

function mayBeDoubted(file: SourceFile, result: TSESTree.Node, room = ROOM): boolean {
  const { origins, bindings, settings } = file;
  const value = unwrap(result);
  if (room === 0 || origins.isNilLiteral(value) || result.type === 'ChainExpression') return true;
  const isDoubted = (part: TSESTree.Node | null | undefined): boolean => !part || mayBeDoubted(file, part, room - 1);
  // Deeper down, weak evidence has too many sources to list.
  const isOpen = !settings.strongOnly || file.types !== undefined;
  switch (value.type) {
    case 'CallExpression':
      return mayCallGiveNil(file, value.callee);
    case 'NewExpression':
      return lastName(value.callee) === 'Promise';
    case 'MemberExpression':
      return value.computed;
    case 'ObjectExpression':
      return (
        !settings.strongOnly && value.properties.some((one) => one.type === 'Property' && writtenNilIn(file, one.value))
      );
    case 'AwaitExpression':
      return isOpen || isDoubted(value.argument);
    case 'ConditionalExpression':
      return isOpen || isDoubted(value.consequent) || isDoubted(value.alternate);
    case 'LogicalExpression':
      return isOpen || isDoubted(value.right) || (value.operator === '&&' && isDoubted(value.left));
    case 'Identifier': {
      const { definition, isConstant, writes, keyword } = bindings.of(value);
      if (definition?.type !== 'Variable' || (isConstant && makesObject(origins.of(value)))) return false;
      if (isOpen || !definition.node.init || keyword === 'var' || writes.length > ROOM) return true;
      return writes.some(({ writeExpr }) => writeExpr && isDoubted(writeExpr));
    }
    default:
      return false;
  }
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
