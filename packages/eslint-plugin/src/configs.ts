import type declared from '../types/index.cjs';

const recommended: declared.RuleLevels = {
  'nil/no-falsy-fallback': 'warn',
  'nil/no-swallowed-type-error': 'error',
  'nil/no-unnecessary-safe-navigation': 'warn',
  'nil/require-safe-navigation': 'error',
  'nil/valid-macro-usage': 'error',
};

const strict: declared.RuleLevels = {
  ...recommended,
  'nil/no-falsy-fallback': 'error',
  'nil/no-unnecessary-safe-navigation': 'error',
  'nil/prefer-safe-navigation': 'error',
  'nil/require-safe-navigation': ['error', { evidence: 'all' }],
};

export function createConfigs(nil: declared.FlatConfig['plugins']['nil']): declared.Configs {
  return {
    recommended: { name: 'nil/recommended', plugins: { nil }, rules: recommended },
    strict: { name: 'nil/strict', plugins: { nil }, rules: strict },
    'legacy-recommended': { plugins: ['nil'], rules: recommended },
    'legacy-strict': { plugins: ['nil'], rules: strict },
  };
}
