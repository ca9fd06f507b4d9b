import { RuleCreator } from '@typescript-eslint/utils/eslint-utils';

export const createRule = RuleCreator((name) => `docs/rules/${name}.md`);
