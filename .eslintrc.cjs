// The one source of this repository's lint settings. ESLint 10 reads it through eslint.config.mjs.
module.exports = {
  root: true,
  env: { node: true, es2024: true },
  parserOptions: { ecmaVersion: 'latest', sourceType: 'module' },
  extends: ['eslint:recommended', 'plugin:nil/legacy-recommended'],
  ignorePatterns: [
    '**/dist/',
    'tarballs/',
    '.cache/',
    'test/integration/fixtures/',
    'examples/start/faulty.js',
    'examples/start/shop/',
  ],
  rules: {
    eqeqeq: ['error', 'always', { null: 'ignore' }],
    'prefer-const': 'error',
  },
  overrides: [
    {
      files: ['*.ts', '*.tsx', '*.cts', '*.mts'],
      extends: ['plugin:@typescript-eslint/recommended'],
    },
    {
      files: ['packages/*/src/**/*.ts'],
      rules: {
        '@typescript-eslint/consistent-type-imports': 'error',
        '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      },
    },
    {
      files: ['**/test/**/*.{js,mjs}'],
      env: { mocha: true },
    },
    {
      files: ['*.jsx'],
      parserOptions: { ecmaFeatures: { jsx: true } },
    },
    {
      files: ['examples/vite-react/src/*.jsx'],
      env: { browser: true },
    },
  ],
};
