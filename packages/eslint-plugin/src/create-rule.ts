import type { TSESLint } from '@typescript-eslint/utils';
import { RuleCreator } from '@typescript-eslint/utils/eslint-utils';

/** The context of any rule. */
export type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

/** The build puts each rule's page beside the bundle. */
const withPage = RuleCreator((name) => new URL(`docs/rules/${name}.md`, import.meta.url).href);

/** Makes a rule that passes over a file which is not JavaScript: a config without `files` covers Markdown and CSS too. */
export const createRule: typeof withPage = (rule) =>
  withPage({ ...rule, create: (context, options) => (isJavaScript(context) ? rule.create(context, options) : {}) });

/** Other languages have no scopes. Some of them call their root `Program` all the same. */
function isJavaScript({ sourceCode }: Context): boolean {
  const { ast, scopeManager } = sourceCode as Partial<TSESLint.SourceCode>;
  return ast?.type === 'Program' && Array.isArray(ast.tokens) && Boolean(scopeManager?.scopes.length);
}
