// The tools that more than one test file installs: the newest release of each that runs on Node 20.
export const BABEL = ['@babel/core@7.29.21', '@babel/cli@7.29.20'];
export const ESBUILD = 'esbuild@0.28.2';
export const ESLINT = 'eslint@10.17.0';
export const ROLLUP = 'rollup@4.71.1';
export const VITE = 'vite@8.4.4';
export const WEBPACK = 'webpack@5.114.1';

/** The last major version that typescript-eslint and the editor plugin work with. */
export const TYPESCRIPT = 'typescript@6.0.3';
