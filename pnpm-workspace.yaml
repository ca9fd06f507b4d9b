packages:
  - packages/*

# The root depends on each package by `file:` so that npm can install them from a git URL.
overrides:
  eslint-plugin-nil: workspace:*
  nil-check: workspace:*
  nil.macro: workspace:*
