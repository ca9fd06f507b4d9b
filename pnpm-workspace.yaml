packages:
  - packages/*

# The root depends on both packages by `file:` so that npm can install them from a git URL.
overrides:
  eslint-plugin-nil: workspace:*
  nil.macro: workspace:*
