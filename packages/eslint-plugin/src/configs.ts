import type declared from '../types/index.cjs';

const recommended: declared.RuleLevels = {
  'nil/valid-macro-usage': 'error',
};

const strict: declared.RuleLevels = {
  ...recommended,
};

export function createConfigs(nil: declared.FlatConfig['plugins']['nil']): declared.Configs {
  return {
    recommended: { name: 'nil/recommended', plugins: { nil }, rules: recommended },
    strict: { name: 'nil/strict', plugins: { nil }, rules: strict },
    'legacy-recommended': { plugins: ['nil'], rules: recommended },
    'legacy-strict': { plugins: ['nil'], rules: strict },
  };
}
