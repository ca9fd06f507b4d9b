const QUIET_MS = 1000;
const INTERVAL_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** One line that counts the files, on a terminal, once a run has taken a second. */
export class Progress {
  #due = performance.now() + QUIET_MS;
  #isShown = false;

  constructor(private readonly stream: NodeJS.WriteStream) {}

  readonly show = (done: number, total: number): void => {
    if (!this.stream.isTTY || process.env.TERM === 'dumb' || performance.now() < this.#due) return;
    this.#due = performance.now() + INTERVAL_MS;
    this.#isShown = true;
    this.stream.write(`${CLEAR_LINE}Checked ${done} of ${total} files`);
  };

  clear(): void {
    if (this.#isShown) this.stream.write(CLEAR_LINE);
  }
}
