import type { TSESLint } from '@typescript-eslint/utils';
import { RuleCreator } from '@typescript-eslint/utils/eslint-utils';

/** The build puts each rule's page beside the bundle. */
export const createRule = RuleCreator((name) => new URL(`docs/rules/${name}.md`, import.meta.url).href);

/** The context of any rule. */
export type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;
