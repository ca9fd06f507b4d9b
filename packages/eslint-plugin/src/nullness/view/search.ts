// For sources that are a table of calls which give nil when they find nothing.
import type { TSESTree } from '@typescript-eslint/utils';
import { importedAs, lodashFunction } from '../../ast/imported';
import { lastName } from '../../ast/names';
import { unwrap, withWrappers } from '../../ast/wrappers';
import type { Cause, Doubt } from '../state/doubt';
import { nameOfNil, type Kinds } from '../state/kinds';
import { callsNamed, doubtedCalls } from './leads';
import type { Source } from './source';
import type { SourceFile } from './source-file';

/** How to recognise a built-in object: by the `new` or call that made it, or failing that by its name. */
export interface Receiver {
  readonly makers?: readonly string[];
  readonly name?: RegExp;
}

export interface Search extends Omit<Cause, 'reason' | 'kind'> {
  /** What the message puts before the method's name. */
  readonly owner?: string;
  readonly methods: readonly string[];
  readonly nil: Kinds;
  /** Ends the sentence "… returns null". */
  readonly when: string;
  /** The fewest and the most arguments. */
  readonly arity: readonly [number, number];
  readonly receiver?: Receiver;
  /** It is also called with no receiver, as a global. */
  readonly isGlobal?: boolean;
  /** What the first argument must look like. */
  readonly takes?: (file: SourceFile, argument: TSESTree.Node) => boolean;
  /** What the rest of the call must look like. */
  readonly where?: (file: SourceFile, call: TSESTree.CallExpression) => boolean;
  /** It gives a promise, so only the awaited result may be nil. */
  readonly awaited?: boolean;
  readonly cannotMiss?: (file: SourceFile, call: TSESTree.CallExpression, receiver: TSESTree.Node) => boolean;
}

/** The first row that fits a call speaks for it. */
export function searches(kind: string, rows: readonly Search[]): Source & Required<Pick<Source, 'leads'>> {
  const byMethod = new Map<string, { search: Search; cause: Cause }[]>();
  for (const search of rows) {
    for (const method of search.methods) {
      const reason = `${search.owner ?? ''}${method} on line {line} returns ${nameOfNil(search.nil)} ${search.when}`;
      byMethod.set(method, [...(byMethod.get(method) ?? []), { search, cause: { ...search, kind, reason } }]);
    }
  }
  const strongMethods = [...new Set(rows.flatMap(({ evidence, methods }) => (evidence === 'strong' ? methods : [])))];

  function doubtOf(file: SourceFile, node: TSESTree.CallExpression, method: string): Doubt | undefined {
    const callee = unwrap(node.callee);
    const receiver = callee.type === 'MemberExpression' ? callee.object : undefined;
    const row = byMethod.get(method)?.find(({ search }) => fits(file, search, node, receiver));
    if (!row || (receiver && row.search.cannotMiss?.(file, node, receiver))) return undefined;
    return { cause: row.cause, node, nil: row.search.nil, inputs: [receiver ?? [], node.arguments].flat() };
  }

  return {
    methods: [...byMethod.keys()],
    leads: ({ file }) =>
      doubtedCalls(file, callsNamed(file, ...strongMethods), (call) => doubtOf(file, call, lastName(call.callee))),
    result: ({ file }, { node, method, local }) => (local ? undefined : doubtOf(file, node, method)),
    // Model.findOne(query).then(callback)
    resolved({ file }, node) {
      if (node.type !== 'CallExpression') return undefined;
      const callee = unwrap(node.callee);
      const owner = callee.type === 'MemberExpression' ? callee.object : undefined;
      const row = byMethod
        .get(lastName(callee))
        ?.find(({ search }) => search.awaited && isOf(file, search, node, owner));
      if (!row || (owner && row.search.cannotMiss?.(file, node, owner))) return undefined;
      return { cause: row.cause, node, nil: row.search.nil };
    },
  };
}

function fits(
  file: SourceFile,
  search: Search,
  node: TSESTree.CallExpression,
  receiver: TSESTree.Node | undefined,
): boolean {
  const { length } = node.arguments;
  if (length < search.arity[0] || length > search.arity[1]) return false;
  if (search.awaited && withWrappers(node).parent?.type !== 'AwaitExpression') return false;
  // `import { find } from 'lodash'`
  if (!receiver && search.owner === '_.')
    return lodashFunction(importedAs(node.callee, file.sourceCode)) !== undefined && hasArguments(file, search, node);
  if (!receiver) return search.isGlobal === true && file.bindings.isGlobal(node.callee);
  return isOf(file, search, node, receiver);
}

function hasArguments(file: SourceFile, { takes, where }: Search, call: TSESTree.CallExpression): boolean {
  const [first] = call.arguments;
  return (!takes || (first !== undefined && takes(file, first))) && (!where || where(file, call));
}

/** Whether the receiver and the arguments look right. */
function isOf(
  file: SourceFile,
  search: Search,
  call: TSESTree.CallExpression,
  receiver: TSESTree.Node | undefined,
): boolean {
  if (receiver?.type === 'ThisExpression' || receiver?.type === 'Super') return false;
  if (search.receiver && !(receiver && isA(file, receiver, search.receiver))) return false;
  return hasArguments(file, search, call);
}

export function isA({ origins }: SourceFile, node: TSESTree.Node, { makers = [], name }: Receiver): boolean {
  let origin = origins.of(node);
  if (origin.type === 'AwaitExpression') origin = unwrap(origin.argument);
  if (origin.type === 'Literal') return 'regex' in origin && makers.includes('RegExp');
  if (origin.type === 'NewExpression' || origin.type === 'CallExpression') {
    if (makers.includes(lastName(origin.callee))) return true;
    if (origin.type === 'NewExpression') return false;
  }
  return [node, origin].some((named) => name?.test(lastName(named)));
}
