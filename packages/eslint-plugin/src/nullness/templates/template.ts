import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Variable } from '../../ast/variables';

/** When a part of a template runs, if not in the course of the part around it. */
export type Timing =
  /** The content of a component, which decides whether to render it. */
  | 'slot'
  /** The content of a component that is made to show it only at times, such as a modal. */
  | 'hidden'
  /** After an event or a promise, or for each of some rows. */
  | 'later'
  /** `$: …`, which runs before each render. */
  | 'reactive'
  /** When the element has been made. */
  | 'mounted';

/**
 * The template of a Vue or Svelte component, as the function that renders it. The function is made of copies, which
 * have the places of their originals. No rule visits them, and no proof for an autofix comes from them.
 */
export interface Template {
  /** By each copy. */
  readonly originals: ReadonlyMap<TSESTree.Node, TSESTree.Node>;
  readonly framework: 'vue' | 'svelte';
  readonly render: TSESTree.FunctionExpression;
  /** The scopes of the variables that the template declares. */
  readonly scopes: readonly TSESLint.Scope.Scope[];
  /** The names in it that mean a variable of the script. */
  readonly uses: ReadonlyMap<TSESTree.Identifier, Variable>;
  /** The parts that have become functions of their own. */
  readonly timings: ReadonlyMap<TSESTree.Node, Timing>;
  /** Where each `ref="name"` stands. The name of a `:ref`, which varies, is `*`. */
  readonly refs: ReadonlyMap<string, readonly TSESTree.Node[]>;
}

/** Components that are made to show their content only at times. */
const WAITING_NAME =
  /modal|dialog|drawer|pop|menu|dropdown|tab(?!le)|collaps|expan|accordion|tooltip|overlay|lazy|sheet|confirm|step|load|skeleton|await|only|query/i;
const WAITING_ATTRIBUTE = /^(?:v-model|model-?value|value|(?:is-?)?(?:show|open|visible|active|loading|ready))/i;

export function timingOfContent(component: string, attributes: readonly string[]): Timing {
  return WAITING_NAME.test(component) || attributes.some((name) => WAITING_ATTRIBUTE.test(name)) ? 'hidden' : 'slot';
}
