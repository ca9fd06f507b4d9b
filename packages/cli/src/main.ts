import { inspect } from 'node:util';
import { version } from '../package.json';
import { check } from './check';
import { UsageError } from './common/errors';
import { FORMATS } from './formats';
import { notes } from './formats/notes';
import { count, totalsOf } from './formats/run';
import { visible } from './formats/text';
import { HELP, readOptions } from './options';
import { Progress } from './progress';

const EXIT = { clean: 0, reports: 1, trouble: 2 };

const complain = (message: string): void => void process.stderr.write(`nil-check: ${message}\n`);

async function main(args: string[]): Promise<number> {
  const options = readOptions(args);
  if (options.help || options.version) {
    process.stdout.write(options.help ? HELP : `${version}\n`);
    return EXIT.clean;
  }

  // The parsers of Vue and Svelte load `espree` and `eslint-scope` from the current folder if they find them there,
  // and no code of the project may run.
  const cwd = process.cwd();
  process.chdir(import.meta.dirname);

  const progress = new Progress(process.stderr);
  const run = await check(options, cwd, progress.show).finally(() => progress.clear());
  process.stdout.write(FORMATS[options.format](run));
  process.stderr.write(notes(run));

  const { errors, warnings, failures } = totalsOf(run);
  const isOverLimit = warnings > options.maxWarnings;
  if (isOverLimit) complain(`${count(warnings, 'warning')}, and --max-warnings allows ${options.maxWarnings}.`);
  if (failures > 0) return EXIT.trouble;
  return errors > 0 || isOverLimit ? EXIT.reports : EXIT.clean;
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // `nil-check | head` closes the pipe early.
  if (error.code === 'EPIPE') return;
  complain(`could not write the output: ${error.message}`);
  process.exit(EXIT.trouble);
});

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  complain(error instanceof UsageError ? visible(error.message) : inspect(error));
  process.exitCode = EXIT.trouble;
}
