import type { TSESLint } from '@typescript-eslint/utils';
import { applyDefault, RuleCreator } from '@typescript-eslint/utils/eslint-utils';

/** The context of any rule. */
export type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

/** The build puts each rule's page beside the bundle. */
const withPage = RuleCreator((name) => new URL(`docs/rules/${name}.md`, import.meta.url).href);

/** Makes a rule that passes over a file which is not JavaScript: a config without `files` covers Markdown and CSS too. */
export const createRule: typeof withPage = (rule) => {
  const made = withPage(rule);
  const defaults = (rule.meta.defaultOptions ?? rule.defaultOptions ?? []) as Parameters<typeof rule.create>[1];
  const merged = new Map<string, Parameters<typeof rule.create>[1]>();
  const create: typeof made.create = (context) => {
    if (!isJavaScript(context)) return {};
    // To merge options is costly, and most files have the same.
    const given = JSON.stringify(context.options);
    let options = merged.get(given);
    if (!options) merged.set(given, (options = applyDefault(defaults, context.options)));
    return rule.create(context, options);
  };
  return { ...made, create };
};

/** Other languages have no scopes. Some of them call their root `Program` all the same. */
function isJavaScript({ sourceCode }: Context): boolean {
  const { ast, scopeManager } = sourceCode as Partial<TSESLint.SourceCode>;
  return ast?.type === 'Program' && Array.isArray(ast.tokens) && Boolean(scopeManager?.scopes.length);
}
