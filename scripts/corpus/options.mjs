import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { CACHE } from './install.mjs';

const PARTS = ['packages', 'applications', 'more-applications', 'new-applications', 'components', 'recall'];

export const USAGE = `npm run corpus -- [part…] [options]

Parts (all by default)
  packages          precision on published packages
  applications      precision on applications, each at a commit
  more-applications the same on four more
  new-applications  the same on code that the rules were not tuned on
  components        precision on the .vue files of applications
  recall            recall on commits that fix a null crash

Options
  --only TEXT       keep the packages, repositories and fix commits with TEXT in their name (may repeat)
  --clones FOLDER   read <FOLDER>/<owner>/<name> in place of fetching
  --remote URL      fetch from <URL>/<owner>/<name> (https://github.com)
  --cache FOLDER    where packages, clones and source trees are kept (.cache/corpus)
  --plugin PATH     measure another build of eslint-plugin-nil
  --seed TEXT       draw another sample
  --sample N        the size of a sample (50)
  --skip-importers  recall on the fixed files alone: quicker, and may find less
  --json FILE       write every report with its fixes; scripts/corpus/compare.mjs compares two such files`;

/** Throws on a wrong call. */
export function readOptions(args) {
  const text = { type: 'string' };
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      ...Object.fromEntries(
        ['clones', 'remote', 'cache', 'plugin', 'seed', 'sample', 'json'].map((name) => [name, text]),
      ),
      only: { ...text, multiple: true },
      'skip-importers': { type: 'boolean' },
      help: { type: 'boolean' },
    },
  });
  const parts = positionals;
  const unknown = parts.find((part) => !PARTS.includes(part));
  if (unknown) throw new Error(`Unknown part '${unknown}'. Choose from: ${PARTS.join(', ')}.`);
  const size = Number(values.sample ?? 50);
  if (!Number.isInteger(size) || size < 0) throw new Error(`--sample takes a whole number, not '${values.sample}'.`);

  // npm runs a script in the package's root, and INIT_CWD is where the user typed the paths.
  const path = (given) => given && resolve(process.env.INIT_CWD ?? '.', given);
  return {
    help: values.help,
    parts: parts.length > 0 ? [...new Set(parts)] : PARTS,
    wants: (name) => values.only?.some((part) => name.toLowerCase().includes(part.toLowerCase())) ?? true,
    clones: path(values.clones),
    remote: values.remote ?? 'https://github.com',
    cache: path(values.cache) ?? CACHE,
    plugin: path(values.plugin) ?? join(import.meta.dirname, '../../packages/eslint-plugin'),
    sampling: { seed: values.seed ?? '', size },
    importers: !values['skip-importers'],
    json: path(values.json),
  };
}
