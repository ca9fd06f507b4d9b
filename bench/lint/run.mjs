// What the benchmarks of whole runs share. The baseline is @eslint/js's recommended rules, as in most projects.
import js from '@eslint/js';
import { ESLint } from 'eslint';

/** @param contender `baseline`, or the name of a config of ours to add to it. `one file` switches other files off. */
export async function linterFor(contender, cwd, languageOptions) {
  const overrideConfig = [
    { ignores: ['!**/node_modules/'] },
    { files: ['**/*.{js,jsx,mjs,cjs}'], languageOptions },
    js.configs.recommended,
  ];
  if (contender !== 'baseline') {
    const { configs } = (await import('eslint-plugin-nil')).default;
    overrideConfig.push(configs[contender] ?? { ...configs.recommended, settings: { nil: { otherFiles: false } } });
  }
  return new ESLint({ cwd, allowInlineConfig: false, overrideConfigFile: true, overrideConfig });
}

/** The time that `action` takes: `ms` on the clock, and `cpu` on the processor, the collector's threads included. */
export async function timed(action) {
  const [start, usage] = [performance.now(), process.cpuUsage()];
  const result = await action();
  const { user, system } = process.cpuUsage(usage);
  return { ms: performance.now() - start, cpu: (user + system) / 1000, result };
}

/** A file that does not parse would be quick to lint. */
export function checked(results) {
  const failed = results.find(({ fatalErrorCount }) => fatalErrorCount > 0);
  if (failed) throw new Error(`${failed.filePath}: ${failed.messages[0].message}`);
  return results;
}
