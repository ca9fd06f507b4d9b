import { name, version } from '../package.json';
import type declared from '../types/index.cjs';
import { createConfigs } from './configs';
import { originOf } from './origins';
import noFalsyFallback from './rules/no-falsy-fallback';
import noSwallowedTypeError from './rules/no-swallowed-type-error';
import noUnnecessarySafeNavigation from './rules/no-unnecessary-safe-navigation';
import preferSafeNavigation from './rules/prefer-safe-navigation';
import requireSafeNavigation from './rules/require-safe-navigation';
import validMacroUsage from './rules/valid-macro-usage';

const base = {
  meta: { name, version, namespace: 'nil' },
  rules: {
    'no-falsy-fallback': noFalsyFallback,
    'no-swallowed-type-error': noSwallowedTypeError,
    'no-unnecessary-safe-navigation': noUnnecessarySafeNavigation,
    'prefer-safe-navigation': preferSafeNavigation,
    'require-safe-navigation': requireSafeNavigation,
    'valid-macro-usage': validMacroUsage,
  },
};

// The flat configs hold this very object: ESLint refuses two different objects under one plugin name.
const plugin = Object.assign(base, { configs: createConfigs(base), originOf }) satisfies declared.Plugin;

export default plugin;
