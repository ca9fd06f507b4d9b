import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';

/** A real `tsserver` process, driven as an editor drives it. */
export class Server {
  #sequence = 0;

  constructor(project) {
    this.project = project;
    const script = project.path('node_modules/typescript/lib/tsserver.js');
    // tsserver looks for plugins from its own real folder upwards. A linked one finds the checkout's nil.macro.
    const args = [script, '--disableAutomaticTypingAcquisition'];
    this.child = spawn(process.execPath, args, { cwd: project.folder, env: {} });
    this.lines = createInterface({ input: this.child.stdout })[Symbol.asyncIterator]();
  }

  /** @returns The number of the request. */
  send(command, name, args) {
    const seq = ++this.#sequence;
    const request = { seq, type: 'request', command, arguments: { file: this.project.path(name), ...args } };
    this.child.stdin.write(`${JSON.stringify(request)}\n`);
    return seq;
  }

  async next(isWanted) {
    for (;;) {
      const { value, done } = await this.lines.next();
      if (done) throw new Error('tsserver ended.');
      const message = value.startsWith('{') ? JSON.parse(value) : undefined;
      if (message && isWanted(message)) return message;
    }
  }

  async ask(command, name, args) {
    const seq = this.send(command, name, args);
    const { success, message, body } = await this.next(({ request_seq }) => request_seq === seq);
    if (!success) throw new Error(message);
    return body;
  }

  /** Types at a place in an open file. Nothing is saved. */
  type(name, line, offset, insertString) {
    this.send('change', name, { line, offset, endLine: line, endOffset: offset, insertString });
  }

  async errors(name) {
    return describeErrors(name, await this.ask('semanticDiagnosticsSync', name));
  }

  stop() {
    this.child.kill();
  }
}

/** In the form of `errorsIn`. */
export function describeErrors(name, diagnostics) {
  return diagnostics.map(({ start, code }) => `${name}:${start.line}:${start.offset} ${code}`);
}
