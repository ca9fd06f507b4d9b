import path from 'node:path';
import type { TSESTree } from '@typescript-eslint/utils';
import { selfAndAncestors } from '../ast/ancestors';

/** The kind of file of which a script is only a part. The rest of it can read and assign the script's variables. */
export type Host = 'svelte' | 'vue' | 'other';

const SCRIPT_EXTENSION = /^(?:\.[cm]?[jt]sx?)?$/;

/**
 * Nothing for a file that is all script. It goes by the name, since oxlint and processors hand a rule the script without
 * its template. A processor calls it `App.vue/0_script.js`.
 */
export function hostOf(filename: string): Host | undefined {
  const isBlock = /^\d+_/.test(path.basename(filename));
  const extension = path.extname(isBlock ? path.dirname(filename) : filename).toLowerCase();
  if (extension === '.svelte') return 'svelte';
  if (extension === '.vue') return 'vue';
  return SCRIPT_EXTENSION.test(extension) ? undefined : 'other';
}

/** Whether the node is in the markup of a component. Svelte's parser puts that in the tree beside the scripts. */
export function isInMarkup(node: TSESTree.Node): boolean {
  const top: string = [...selfAndAncestors(node)].at(-2)?.type ?? '';
  return top === 'VElement' || (top.startsWith('Svelte') && top !== 'SvelteScriptElement');
}

/** Whether the markup assigns to the expression: `bind:value={form.name}`. */
export function isBound({ parent }: TSESTree.Node): boolean {
  return (parent?.type as string) === 'SvelteDirective' && (parent as { kind?: string }).kind === 'Binding';
}

/** Whether a Vue component has a `<script setup>`. */
export function hasSetupScript(text: string): boolean {
  return /<script\b(?:"[^"]*"|[^>"])*\ssetup\b/.test(text);
}
