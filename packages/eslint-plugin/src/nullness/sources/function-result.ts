// `function owner(pet) { if (pet.isStray) return null; … }  owner(pet).name`
import type { TSESTree } from '@typescript-eslint/utils';
import type { FunctionNode } from '../../ast/functions';
import { withWrappers } from '../../ast/wrappers';
import { mayReturnNil } from '../callees/quick-look';
import { summaryOf } from '../callees/summarise';
import { nameOfNil, NIL, TRUTHY, UNDEFINED } from '../state/kinds';
import type { Summary } from '../summaries/summary';
import { isUsedOrKept } from '../syntax/used-or-kept';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';
import type { Call } from '../view/view';

const kind = 'function result';

export default {
  rank: 3,
  result({ file }, call) {
    const { node, method, args } = call;
    const summary = summaryAt(file, call);
    // A constructor that is called without `new` calls itself with it, and an empty method is there to be overridden.
    if (!summary?.nilExit || /^[A-Z]/.test(method)) return undefined;
    if (!isFixed(file, node) && summary.kinds === UNDEFINED) return undefined;
    const { nil, line, isBare, parameter = -1 } = summary.nilExit;
    const passed = args[parameter]?.value;
    if (passed && !(passed.kinds & NIL)) return undefined;
    const evidence = passed && !passed.doubt ? 'weak' : summary.nilExit.evidence;
    const reason = `${method || 'the function'} ${isBare ? 'returns nothing' : `can return ${nameOfNil(nil)}`} on line ${line}`;
    const receiver = node.callee.type === 'MemberExpression' ? [node.callee.object] : [];
    return { cause: { kind, reason, evidence, settledBy: ['*'] }, node, nil, inputs: [...receiver, ...node.arguments] };
  },
  provedResult({ file }, call) {
    const { local, node } = call;
    if (!local || !isFixed(file, node) || file.macro.ruledBy(local.node)) return undefined;
    if (givesWrapper(local.node as FunctionNode, node)) return TRUTHY;
    const kinds = (local.node as FunctionNode).async ? undefined : summaryAt(file, call)?.kinds;
    return kinds && !(kinds & NIL) ? kinds : undefined;
  },
} satisfies Source;

/** A method may be overridden, so only a constant function proves anything. */
function isFixed({ bindings }: SourceFile, { callee }: TSESTree.CallExpression): boolean {
  return callee.type === 'Identifier' && bindings.of(callee).isConstant;
}

/** Whether the call gives a generator or a promise, and not what the function returns. */
function givesWrapper({ async, generator }: FunctionNode, call: TSESTree.CallExpression): boolean {
  return generator || (async && withWrappers(call).parent?.type !== 'AwaitExpression');
}

/** Nothing where it would not matter. */
function summaryAt(file: SourceFile, { node, local }: Call): Summary | undefined {
  if (!local || file.macro.ruledBy(local.node) || givesWrapper(local.node as FunctionNode, node)) return undefined;
  const value = (local.node as FunctionNode).async ? (withWrappers(node).parent ?? node) : node;
  return isGuarded(node) || (isUsedOrKept(value) && mayReturnNil(file, local)) ? summaryOf(file, local) : undefined;
}

function isGuarded({ parent }: TSESTree.CallExpression): boolean {
  return (
    ('optional' in parent && parent.optional === true) ||
    (parent.type === 'LogicalExpression' && parent.operator === '??')
  );
}
