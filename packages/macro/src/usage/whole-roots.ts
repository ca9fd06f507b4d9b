// Text that bundlers look for, or that the engine treats specially. The macro takes it for a root and guards nothing in it.

/** Objects whose named members are replaced at build time. */
export const ENVIRONMENTS: ReadonlySet<string> = new Set(['process.env', 'import.meta.env']);

/** Functions that must be called by this very name. */
export const LOADERS: ReadonlySet<string> = new Set([
  'eval',
  'require',
  'require.resolve',
  'require.context',
  'import.meta.glob',
]);
