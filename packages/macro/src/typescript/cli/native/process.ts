import { spawn, spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { once } from 'node:events';
import type { CommandLine } from '../command-line';
import type { Installation } from '../installation';
import { complain } from '../refusal';

export interface Outcome {
  status: number;
  /** Whether `tsc` was killed or wrote to standard error. It prints diagnostics to standard output only. */
  crashed: boolean;
}

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Runs `tsc`, and hands on its standard output as it comes. */
export async function run(
  { tsc }: Installation,
  { args }: CommandLine,
  onOutput?: (text: string) => void,
): Promise<Outcome> {
  const child = spawn(process.execPath, ['--no-warnings', tsc, ...args], {
    stdio: ['inherit', onOutput ? 'pipe' : 'inherit', 'pipe'],
  });
  let wroteErrors = false;
  child.stderr?.on('data', () => (wroteErrors = true)).pipe(process.stderr);
  if (onOutput) child.stdout?.setEncoding('utf8').on('data', onOutput);

  const stop = (signal: NodeJS.Signals): void => {
    child.kill(signal);
    process.kill(process.pid, signal);
  };
  for (const signal of STOP_SIGNALS) process.once(signal, stop);
  const [status, signal] = (await once(child, 'close')) as [number | null, string | null];
  for (const each of STOP_SIGNALS) process.off(each, stop);

  if (signal) complain(`TypeScript was ended by ${signal}.`);
  return { status: status ?? 1, crashed: wroteErrors || signal !== null };
}

/** Runs `tsc`, and gives all that it printed. */
export function runToEnd({ tsc }: Installation, { args }: CommandLine): SpawnSyncReturns<string> {
  return spawnSync(process.execPath, ['--no-warnings', tsc, ...args], { encoding: 'utf8', maxBuffer: Infinity });
}
