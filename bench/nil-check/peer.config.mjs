// The least that ESLint needs to check the same files as nil-check.
import nil from 'eslint-plugin-nil';

const parser = process.env.WITH_TYPESCRIPT && (await import('@typescript-eslint/parser'));

export default [
  { ignores: ['**/*.d.ts', '**/*.min.js'] },
  { files: ['**/*.{js,jsx,mjs,cjs}'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  parser ? { files: ['**/*.{ts,tsx,mts,cts}'], languageOptions: { parser } } : {},
  nil.configs.recommended,
];
