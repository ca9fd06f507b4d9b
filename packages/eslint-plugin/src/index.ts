import { name, version } from '../package.json';
import type declared from '../types/index.cjs';
import { createConfigs } from './configs';
import validMacroUsage from './rules/valid-macro-usage';

const base = {
  meta: { name, version, namespace: 'nil' },
  rules: {
    'valid-macro-usage': validMacroUsage,
  },
};

// The flat configs hold this very object: ESLint refuses two different objects under one plugin name.
const plugin = Object.assign(base, { configs: createConfigs(base) }) satisfies declared.Plugin;

export default plugin;
