// `npm run docs` writes the rule tables and the header of each rule's page. Paths start at packages/eslint-plugin.
import { format, resolveConfig } from 'prettier';

export default {
  pathRuleDoc: '../../docs/rules/{name}.md',
  pathRuleList: ['README.md', '../../README.md'],
  // The package ships its own copy of the pages.
  urlRuleDoc: (name, page) => (page === 'README.md' ? `dist/docs/rules/${name}.md` : undefined),
  ignoreConfig: ['legacy-recommended', 'legacy-strict'],
  ruleDocTitleFormat: 'name',
  ruleDocNotices: ['configs', 'fixableAndHasSuggestions'],
  postprocess: async (text, filepath) => format(text, { ...(await resolveConfig(filepath)), filepath }),
};
