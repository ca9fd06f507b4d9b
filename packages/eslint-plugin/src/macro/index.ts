import type { TSESTree } from '@typescript-eslint/utils';
import { messages } from '../../../macro/src/usage/messages';
import { readUse, type Misuse } from '../../../macro/src/usage/read-use';
import { LINK_LIMIT, type FormName } from '../../../macro/src/usage/signatures';
import { selfAndAncestors } from '../ast/ancestors';
import { perFile } from '../ast/per-file';
import type { Tree } from '../ast/tree';
import type { Variable } from '../ast/variables';
import { readCoverage } from './coverage';
import { readImports } from './imports';

export type { FormName };
export { chainArguments } from './coverage';

/** What one file does with the macro. */
export interface MacroUses {
  /** The variables that hold the macro. Empty in a file that does not import it. */
  readonly bindings: readonly Variable[];
  /** Everything that would stop the build. */
  readonly misuses: readonly Misuse<TSESTree.Node>[];
  /** The form that this node calls, if it is a correct call of the macro. */
  formOf(node: TSESTree.Node): FormName | undefined;
  /** Whether the macro tests this link's subject. */
  isGuarded(link: TSESTree.Node): boolean;
  /** The innermost form that gives this link, operator or statement its meaning. Nothing for plain code. */
  ruledBy(node: TSESTree.Node): FormName | undefined;
  /** Whether `nil.scope` makes this `for…of`, spread, `yield*` or pattern take nil as empty. */
  takesNilAsEmpty(node: TSESTree.Node): boolean;
}

export const macroUses = perFile((sourceCode: Tree): MacroUses => {
  const { bindings, misuses } = readImports(sourceCode);
  const calls = new Map<TSESTree.Node, FormName>();
  for (const { identifier } of bindings.flatMap(usesOf)) {
    const use = readUse(selfAndAncestors(identifier));
    if (use?.kind === 'use') calls.set(use.call, use.form);
    else if (use) misuses.push(use);
  }

  const { nodes, guarded, chains } = readCoverage(calls, sourceCode);
  for (const [node, length] of chains) {
    if (length > LINK_LIMIT) misuses.push({ kind: 'chainTooLong', node, message: messages.chainTooLong() });
  }

  return {
    bindings,
    misuses,
    formOf: (node) => calls.get(node),
    isGuarded: (link) => guarded.has(link),
    ruledBy: (node) => nodes.get(node),
    takesNilAsEmpty: (node) => nodes.get(node) === 'scope',
  };
});

function usesOf({ references }: Variable): Variable['references'] {
  return references.filter((reference) => !reference.init);
}
