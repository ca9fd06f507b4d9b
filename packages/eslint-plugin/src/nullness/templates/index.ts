import type { TSESTree } from '@typescript-eslint/utils';
import type { Tree } from '../../ast/tree';
import { lowerSvelte } from './svelte';
import type { Template } from './template';
import { lowerVue, type Element } from './vue';

/** Nothing unless the parser of Vue or of Svelte has read the file. */
export function templateOf(tree: Tree): Template | undefined {
  const { templateBody, body } = tree.ast as TSESTree.Program & { templateBody?: Element };
  try {
    if (templateBody) return lowerVue(tree, templateBody);
    return body[0]?.type.startsWith('Svelte') ? lowerSvelte(tree) : undefined;
  } catch (error) {
    // Markup that nests too deep for the stack must not keep the script from being checked.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** The top-level nodes, without the markup that Svelte's parser puts among them. */
export function scriptsOf({ body }: TSESTree.Program): TSESTree.Node[] {
  return body.filter(({ type }) => !type.startsWith('Svelte') || (type as string) === 'SvelteScriptElement');
}
