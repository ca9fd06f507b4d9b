import typescript from '@typescript-eslint/eslint-plugin';
import { defineConfig } from 'eslint/config';
import nil from 'eslint-plugin-nil';

export default defineConfig(
  { ignores: ['dist/'] },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs['flat/recommended-type-checked'], nil.configs.strict],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
  },
);
