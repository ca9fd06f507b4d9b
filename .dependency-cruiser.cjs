// Imports run one way. docs/development.md has the layout.
const NULLNESS = '^packages/eslint-plugin/src/nullness';

/** A folder of the analysis imports only from those on later lines. */
const LAYERS = [
  'sources',
  'callees',
  'engine',
  'correlation',
  'view',
  'types',
  'project|syntax|flow|state|models|summaries',
];

module.exports = {
  forbidden: [
    {
      name: 'no-circle-across-folders',
      severity: 'error',
      from: { path: '^(packages/.+)/[^/]+$' },
      to: { circular: true, pathNot: '^$1/[^/]+$' },
    },
    ...LAYERS.slice(1).map((layer, index) => ({
      name: 'layers-import-downwards',
      severity: 'error',
      from: { path: `${NULLNESS}/(?:${layer})/` },
      to: { path: `${NULLNESS}/(?:${LAYERS.slice(0, index + 1).join('|')})/` },
    })),
    {
      name: 'sources-see-only-the-view',
      severity: 'error',
      from: { path: `${NULLNESS}/sources/` },
      to: { path: `${NULLNESS}/engine/` },
    },
  ],
  options: {
    includeOnly: '^packages/[^/]+/src/',
    // Type imports count too.
    tsPreCompilationDeps: true,
  },
};
