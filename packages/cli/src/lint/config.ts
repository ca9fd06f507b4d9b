import { ESLint, type Linter } from 'eslint';
import path from 'node:path';
import { loadPlugin } from '../common/plugin';
import type { Settings } from '../common/results';

const known = new Map<Linter.LanguageOptions, Linter.Config[]>();

/** The config for any file in a language. A thread has one preset for life. */
export async function configFor(
  languageOptions: Linter.LanguageOptions,
  { preset }: Settings,
): Promise<Linter.Config[]> {
  const config = known.get(languageOptions) ?? (await prepare(languageOptions, preset));
  known.set(languageOptions, config);
  return config;
}

/**
 * `Linter` merges and validates a plain list for each file, which takes 8% of a run. It skips that for a list that has
 * `getConfig`, as those of the `ESLint` class do. Should it stop looking for that, the list itself says the same.
 */
async function prepare(languageOptions: Linter.LanguageOptions, preset: Settings['preset']): Promise<Linter.Config[]> {
  const list: Linter.Config[] = [
    // Which files to check is already decided.
    { ignores: ['!**/node_modules/', '!.git/'] },
    { files: ['**/*.*'], languageOptions, linterOptions: { reportUnusedDisableDirectives: 'off' } },
    loadPlugin().configs[preset],
  ];
  const cwd = import.meta.dirname;
  const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig: list });
  const merged: unknown = await eslint.calculateConfigForFile(path.join(cwd, 'any.js'));
  return Object.assign([...list], { getConfig: () => merged });
}
