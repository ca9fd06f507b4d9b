// `npm start` shows the tour. `npm start -- <folder> [options]` runs nil-check.
if (process.argv.length > 2) {
  // npm runs a script in the package's root, and INIT_CWD is where the user typed the paths.
  process.chdir(process.env.INIT_CWD ?? '.');
  await import('../../packages/cli/bin/nil-check.js');
} else {
  await import('./show.mjs');
}
