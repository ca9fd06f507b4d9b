import type { TSESTree } from '@typescript-eslint/utils';
import type { FunctionNode } from '../../ast/functions';
import { lastName } from '../../ast/names';
import { oneOf } from '../../ast/node-types';
import { unwrap } from '../../ast/wrappers';
import { resultsOf, type FlowGraph } from '../flow/graph';
import { memoized } from '../syntax/memo';
import type { SourceFile } from '../view/source-file';

const mayHideNil = oneOf('AwaitExpression', 'ConditionalExpression', 'LogicalExpression', 'ChainExpression');
const makesObject = oneOf('ObjectExpression', 'ArrayExpression', 'NewExpression');

/** A quick look that spares most functions a second analysis. */
export const mayReturnNil = memoized((file: SourceFile, graph: FlowGraph): boolean => {
  const fallsOff = (graph.node as FunctionNode).body.type === 'BlockStatement' && graph.ends.length > 0;
  return fallsOff || resultsOf(graph).some((result) => !result || mayBeDoubted(file, result));
});

function mayBeDoubted({ origins, bindings, sources }: SourceFile, result: TSESTree.Node): boolean {
  const value = unwrap(result);
  if (origins.isNilLiteral(value) || mayHideNil(result)) return true;
  if (value.type === 'CallExpression') return sources.knowsMethod(lastName(value.callee));
  if (value.type !== 'Identifier') return false;
  const { definition, isConstant } = bindings.of(value);
  return definition?.type === 'Variable' && !(isConstant && makesObject(origins.of(value)));
}
