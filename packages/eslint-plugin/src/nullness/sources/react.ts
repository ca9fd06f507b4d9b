// `useState(null)` and `useRef()`, before anything is put in.
import type { TSESTree } from '@typescript-eslint/utils';
import { lastName } from '../../ast/names';
import { unwrap } from '../../ast/wrappers';
import type { Cause, Doubt } from '../state/doubt';
import { NIL, UNDEFINED } from '../state/kinds';
import type { Binding } from '../syntax/bindings';
import { nilOf } from '../syntax/clearing';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';

const kind = 'React state or ref';
const EMPTY_AT_FIRST: Cause = { kind, reason: '{code} on line {line} starts without it', evidence: 'weak' };
const NO_ENTRY_AT_FIRST: Cause = {
  kind,
  reason: '{code} on line {line} may have no such entry',
  evidence: 'weak',
  settledBy: ['*'],
};

/** Calls that make a box whose `current` is nil until something is put in. */
const REF_MAKERS: ReadonlySet<string> = new Set(['useRef', 'createRef']);

export default {
  rank: 2,
  declared({ file }, name) {
    const hook = stateHookOf(file.bindings.of(name));
    return hook && startsNil(file, hook);
  },
  member({ file }, { object, field, access }) {
    const box = field === 'current' ? file.origins.of(object) : undefined;
    if (box?.type === 'CallExpression' && REF_MAKERS.has(lastName(box.callee))) return startsNil(file, box);
    const owner = unwrap(object);
    const hook = access && owner.type === 'Identifier' ? stateHookOf(file.bindings.of(owner)) : undefined;
    if (!access || !hook || !lacks(hook.arguments[0], access)) return undefined;
    return { cause: NO_ENTRY_AT_FIRST, node: hook, nil: UNDEFINED, inputs: [owner, access.property] };
  },
} satisfies Source;

/** The call in `const [state] = useState(…)`, for `state`. */
function stateHookOf({ definition }: Binding): TSESTree.CallExpression | undefined {
  if (definition?.node.type !== 'VariableDeclarator') return undefined;
  const { id, init } = definition.node;
  const isFirst = id.type === 'ArrayPattern' && id.elements[0] === definition.name;
  return isFirst && init?.type === 'CallExpression' && lastName(init.callee) === 'useState' ? init : undefined;
}

function startsNil({ origins }: SourceFile, call: TSESTree.CallExpression): Doubt | undefined {
  const [initial] = call.arguments;
  if (initial && !origins.isNilLiteral(initial)) return undefined;
  return { cause: EMPTY_AT_FIRST, node: call, nil: initial ? nilOf(initial) : NIL };
}

/** State that starts as `{}` has no members at the first render, and state that starts as `[]` no elements. */
function lacks(initial: TSESTree.Node | undefined, node: TSESTree.MemberExpression): boolean {
  if (initial?.type === 'ArrayExpression') return initial.elements.length === 0 && node.computed;
  return initial?.type === 'ObjectExpression' && initial.properties.length === 0 && lastName(node) !== 'hasOwnProperty';
}
