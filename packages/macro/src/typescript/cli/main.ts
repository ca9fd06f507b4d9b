// `nil-tsc`: the project's own `tsc`, without the errors in places that the macro guards.
import { CommandLine } from './command-line';
import { runInProcess } from './in-process';
import { findTypeScript } from './installation';
import { runNative } from './native/run';
import { complain, Refusal } from './refusal';

async function main(): Promise<void> {
  const command = new CommandLine(process.argv.slice(2));
  const typescript = findTypeScript(command);
  if (typescript.major < 7) runInProcess(typescript);
  else process.exitCode = await runNative(typescript, command);
}

main().catch((error: unknown) => {
  if (error instanceof Refusal) complain(error.message);
  else console.error(error);
  process.exitCode = 1;
});
