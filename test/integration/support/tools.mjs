// The tools that more than one test file installs: the newest release of each that runs on Node 20.
export const BABEL = ['@babel/core@7.29.21', '@babel/cli@7.29.20'];
export const ESBUILD = 'esbuild@0.28.2';
export const ESLINT = 'eslint@10.17.0';
export const ROLLUP = 'rollup@4.71.1';
export const VITE = 'vite@8.4.4';
export const WEBPACK = 'webpack@5.114.1';

/** It puts its own `node` first on a project's PATH. */
export const NODE_24 = 'node@24.21.0';

export const VUE = ['vue@3.5.48', '@vitejs/plugin-vue@6.1.2'];
export const SVELTE = ['svelte@5.61.1', '@sveltejs/vite-plugin-svelte@7.3.3'];

/** The last major version that typescript-eslint and the editor plugin work with. */
export const TYPESCRIPT = 'typescript@6.0.3';
