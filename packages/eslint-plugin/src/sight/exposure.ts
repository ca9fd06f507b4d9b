// A proof holds only if every write is in sight. This says which variables a template, a parent component or a
// framework's compiler can write. It reads the script alone, so every linter and parser gets the same answer.
import type { TSESTree } from '@typescript-eslint/utils';
import { dottedName } from '../ast/names';
import type { Variable } from '../ast/variables';
import { unwrap } from '../ast/wrappers';
import type { Host } from './host';

/**
 * - `members`: the variable keeps its value, but its members can be assigned: `bind:this={refs.input}`.
 * - `assigned`: it can be assigned whenever other code runs: `@click="user = null"`.
 * - `given`: the same, and a parent may also replace its first value: `export let items = []`.
 * - `computed`: it changes with any assignment to what it is computed from: `$derived(rows[0])`, `$store`.
 */
export type Exposure = 'members' | 'assigned' | 'given' | 'computed';

/** Calls that a compiler turns into live variables, even where these are declared with `const`. */
const BY_COMPILER = new Map<string | undefined, Exposure>([
  ['$', 'computed'],
  ['$computed', 'computed'],
  ['$derived', 'computed'],
  ['$derived.by', 'computed'],
  ['$props', 'assigned'],
  ['$ref', 'assigned'],
  ['$shallowRef', 'assigned'],
  ['defineProps', 'assigned'],
  ['withDefaults', 'assigned'],
]);

export function exposureOf(variable: Variable, host: Host | undefined): Exposure | undefined {
  const [definition] = variable.defs;
  const declarator = definition?.node.type === 'VariableDeclarator' ? definition.node : undefined;
  const byCompiler = declarator && exposureByCompiler(declarator, host);
  if (byCompiler || !host || !definition) return byCompiler;

  // The item of `{#each}`, the parameter of a snippet, `{@const}` and the like.
  if (variable.scope.block.type.startsWith('Svelte')) return 'computed';
  if (variable.scope.variableScope.block.type !== 'Program') return undefined;
  if (definition.type === 'FunctionName' || definition.type === 'ClassName') return undefined;
  if (definition.type === 'ImportBinding' || declarator?.parent.kind === 'const') return 'members';
  return host === 'svelte' && isExported(variable, declarator) ? 'given' : 'assigned';
}

/** In Svelte, `$user` is the current value of the store `user`. */
export function exposureOfGlobal(name: string, host: Host | undefined): Exposure | undefined {
  return host === 'svelte' && name.startsWith('$') ? 'computed' : undefined;
}

function exposureByCompiler({ id, init }: TSESTree.VariableDeclarator, host: Host | undefined): Exposure | undefined {
  const value = init && unwrap(init);
  const name = value?.type === 'CallExpression' ? dottedName(value.callee) : undefined;
  // `const props = defineProps()` is a plain object, and `const menu = $('#menu')` is jQuery.
  if (id.type === 'Identifier' && ['$', 'defineProps', 'withDefaults'].includes(name ?? '')) return undefined;
  return name === '$' && host !== 'vue' ? undefined : BY_COMPILER.get(name);
}

/** `export let size` and `export { className as class }` */
function isExported({ references }: Variable, declarator: TSESTree.VariableDeclarator | undefined): boolean {
  return (
    declarator?.parent.parent.type === 'ExportNamedDeclaration' ||
    references.some(({ identifier }) => identifier.parent.type === 'ExportSpecifier')
  );
}

/** Svelte runs `$: …` after the rest of the script, and again whenever something that it reads has changed. */
export function isReactiveStatement(node: TSESTree.Node): boolean {
  return node.type === 'LabeledStatement'
    ? node.label.name === '$'
    : (node.type as string) === 'SvelteReactiveStatement';
}
