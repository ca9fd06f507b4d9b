// When the code of a React component runs, and what its hooks give.
import type { TSESTree } from '@typescript-eslint/utils';
import { enclosing } from '../../ast/enclosing';
import { isFunction } from '../../ast/functions';
import { lastName } from '../../ast/names';
import type { Binding } from './bindings';
import { callTaking } from './callee';
import type { FileSyntax } from './file-syntax';
import { memoizedInFile } from './memo';

/** `later` is a handler, a timer, or any function whose callers are not in sight. */
export type Phase = 'render' | 'effect' | 'clean-up' | 'later';

/** They run their callback at once. */
const IN_PLACE = /^(?:map|flatMap|filter|forEach|find|findIndex|some|every|reduce|sort|useMemo|useState)$/;
const EFFECT = /^use\w*Effect$/;
const WITH_DEPENDENCIES = /^use(?:Callback|Memo|Effect|LayoutEffect)$/;

/** `Card.defaultProps = { size: 1 }` fills in the props that are left out. */
export const hasDefaultProps = memoizedInFile(({ sourceCode }: FileSyntax) => sourceCode.text.includes('defaultProps'));

export function functionAround(node: TSESTree.Node): TSESTree.Node | undefined {
  return enclosing(node, isFunction);
}

/** The phase of a node in the component or hook that holds `made`. */
export function phaseOf(node: TSESTree.Node, made: TSESTree.Node): Phase {
  const component = functionAround(made);
  let phase: Phase = 'render';
  for (let func = functionAround(node); func && func !== component; func = functionAround(func)) {
    const call = callTaking(func);
    const taker = call ? lastName(call.callee) : '';
    const isReturned =
      func.parent?.type === 'ReturnStatement' || (func.parent !== undefined && isFunction(func.parent));
    if (IN_PLACE.test(taker)) continue;
    if (EFFECT.test(taker)) phase = phase === 'render' ? 'effect' : phase;
    else if (isReturned && phase === 'render' && isInEffect(func)) phase = 'clean-up';
    else return 'later';
  }
  return phase;
}

function isInEffect(func: TSESTree.Node): boolean {
  const outer = functionAround(func);
  const call = outer && callTaking(outer);
  return call !== undefined && EFFECT.test(lastName(call.callee));
}

/** Whether the node is in a hook with `[]` for its dependencies. All that the hook makes sees the first render's values. */
export function keepsFirstRender(node: TSESTree.Node, made: TSESTree.Node): boolean {
  const component = functionAround(made);
  const outermost = enclosing(node, (outer) => isFunction(outer) && functionAround(outer) === component);
  const hook = outermost && callTaking(outermost);
  const dependencies = hook?.arguments[1];
  if (!hook || dependencies?.type !== 'ArrayExpression' || dependencies.elements.length > 0) return false;
  return WITH_DEPENDENCIES.test(lastName(hook.callee));
}

/** The `id` of `useEffect(load, [id])`. */
export function isDependency({ parent: list }: TSESTree.Node): boolean {
  const hook = list?.type === 'ArrayExpression' ? callTaking(list) : undefined;
  return hook !== undefined && hook.arguments[1] === list && WITH_DEPENDENCIES.test(lastName(hook.callee));
}

/** The call in `const [state, setState] = useState(…)`, for the variable at that position. */
export function stateHookOf({ definition }: Binding, position = 0): TSESTree.CallExpression | undefined {
  if (definition?.type !== 'Variable') return undefined;
  const { id, init } = definition.node;
  const isThere = id.type === 'ArrayPattern' && id.elements[position] === definition.name;
  return isThere && init?.type === 'CallExpression' && lastName(init.callee) === 'useState' ? init : undefined;
}

export function isStateSetter(binding: Binding): boolean {
  return stateHookOf(binding, 1) !== undefined;
}
