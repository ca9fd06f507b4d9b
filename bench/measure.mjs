// Shared by all benchmarks. Machines are noisy, so contenders take turns, each in a process of its own, and each keeps
// its best result.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** How many turns each contender gets. Set ROUNDS for more or fewer. */
export const ROUNDS = Number(process.env.ROUNDS ?? 5);

/**
 * Runs contenders in turn.
 *
 * @param contenders By name, functions that do one run and give its figures, such as `{ ms, mb }`.
 * @returns By name, the least of each figure.
 */
export function bestOf(contenders, rounds = ROUNDS) {
  const best = {};
  for (let round = 0; round < rounds; round++) {
    for (const [name, runOnce] of Object.entries(contenders)) {
      const figures = (best[name] ??= {});
      for (const [key, value] of Object.entries(runOnce())) figures[key] = Math.min(figures[key] ?? Infinity, value);
    }
  }
  return best;
}

/** A contender that runs a script in a new process. The script ends with `answer(figures)`. */
export function inProcess(scriptUrl, ...args) {
  return () => {
    const { stdout } = node([fileURLToPath(scriptUrl), ...args.map(String)]);
    return JSON.parse(stdout.trimEnd().split('\n').at(-1));
  };
}

/** A contender that times a whole Node command, start-up included. */
export function wholeCommand(args, options) {
  return () => ({ ms: time(() => node(args, options)) });
}

/** Gives a script's figures to `inProcess`, with the peak memory of the process as `mb`. */
export function answer(figures) {
  console.log(JSON.stringify({ mb: process.resourceUsage().maxRSS / 1024, ...figures }));
}

/** Milliseconds that `action` takes. */
export function time(action) {
  const start = performance.now();
  action();
  return performance.now() - start;
}

/** Milliseconds of processor time that `action` takes, which other work on the machine hardly changes. */
export function cpuTime(action) {
  const start = process.cpuUsage();
  action();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** The least time of several runs in this process, for code that warms up. */
export function bestTime(action, runs) {
  return Math.min(...Array.from({ length: runs }, () => time(action)));
}

/** Prints one row: our figure as a ratio to the peer's, and whether that is within `target`, if there is one. */
export function report(what, { ours, peer, unit, target }) {
  const ratio = ours / peer;
  const verdict = target === undefined ? '' : `${ratio <= target ? 'within' : 'MISSES'} ${target}x`;
  const figures = `${round(ours)} / ${round(peer)} ${unit}`;
  console.log(`${what.padEnd(66)} ${figures.padStart(24)} ${`${ratio.toFixed(2)}x`.padStart(8)}  ${verdict}`);
}

function round(figure) {
  return figure >= 100 ? figure.toFixed(0) : figure.toPrecision(3);
}

function node(args, { status: expected = 0, ...options } = {}) {
  const result = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 2 ** 28, ...options });
  if (result.status !== expected) {
    throw new Error(
      `node ${args.join(' ')} ended with ${result.status ?? result.signal}:\n${result.stdout}${result.stderr}`,
    );
  }
  return result;
}
