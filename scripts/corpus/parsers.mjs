import * as typescript from '@typescript-eslint/parser';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** The `languageOptions` to try on a file, the likeliest first. */
export function* languagesOf(name, text) {
  if (/\.[cm]?tsx?$/.test(name)) return yield { parser: typescript };
  if (name.endsWith('.svelte')) {
    return yield { parser: require('svelte-eslint-parser'), parserOptions: { parser: { ts: typescript } } };
  }

  const parserOptions = { ecmaFeatures: { jsx: true } };
  if (name.endsWith('.vue')) {
    const parser = { js: 'espree', jsx: 'espree', ts: typescript, tsx: typescript };
    return yield { parser: require('vue-eslint-parser'), parserOptions: { ...parserOptions, parser } };
  }

  const sourceTypes = /^(?:import|export)\s/m.test(text) ? ['module', 'commonjs'] : ['commonjs', 'module'];
  for (const sourceType of sourceTypes) yield { sourceType, parserOptions };
  yield { parser: require('hermes-eslint'), sourceType: sourceTypes[0] };
  // Decorators
  yield { parser: typescript };
}
