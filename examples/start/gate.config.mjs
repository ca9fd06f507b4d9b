import nil from 'eslint-plugin-nil';

export default [nil.configs.recommended];
