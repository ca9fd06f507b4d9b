import { spawn, spawnSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const require = createRequire(import.meta.url);
const folderOf = (name, from = require) => dirname(from.resolve(`${name}/package.json`));
const others = createRequire(require.resolve('other-typescripts/package.json'));

/** The folder of each TypeScript, by major version. */
export const TYPESCRIPT = {
  5: folderOf('typescript-5', others),
  6: folderOf('typescript'),
  7: folderOf('typescript-7', others),
};

const MACRO = folderOf('nil.macro');
export const NIL_TSC = join(MACRO, 'bin/nil-tsc.js');

const OPTIONS = {
  strict: true,
  target: 'es2022',
  lib: ['es2022'],
  module: 'preserve',
  types: [],
  skipLibCheck: true,
};

/** A tsconfig.json with more compiler options and other fields. */
export function tsconfig(options, fields) {
  return { compilerOptions: { ...OPTIONS, ...options }, ...fields };
}

/** A temporary folder with `nil.macro` and a TypeScript installed. It goes when the process ends. */
export class Project {
  folder = realpathSync(mkdtempSync(join(tmpdir(), 'nil-types-')));

  /** @param typescript The package's folder. Nothing for a project without it. */
  constructor(typescript, files) {
    made.push(this.folder);
    mkdirSync(this.path('node_modules'));
    symlinkSync(MACRO, this.path('node_modules/nil.macro'), 'junction');
    if (typescript) symlinkSync(typescript, this.path('node_modules/typescript'), 'junction');
    this.write(files);
  }

  path(name) {
    return join(this.folder, name);
  }

  /** @param files By name: text, bytes, or an object to write as JSON. */
  write(files) {
    for (const [name, content] of Object.entries(files)) {
      const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
      mkdirSync(dirname(this.path(name)), { recursive: true });
      // A watcher must never see half of a file.
      writeFileSync(this.path('.saving'), isRaw ? content : JSON.stringify(content));
      renameSync(this.path('.saving'), this.path(name));
    }
  }

  read(name) {
    return readFileSync(this.path(name), 'utf8');
  }

  nilTsc(...args) {
    return this.run(NIL_TSC, args);
  }

  tsc(...args) {
    return this.run(this.path('node_modules/typescript/bin/tsc'), args);
  }

  run(script, args) {
    const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...args], this.settings);
    return { status, stdout, stderr };
  }

  /** Starts `nil-tsc --watch`. `nextRun` gives what it prints up to the end of its next compilation. */
  watch(...args) {
    const child = spawn(process.execPath, [NIL_TSC, ...args, '--watch'], { ...this.settings, detached: true });
    const chunks = child.stdout.setEncoding('utf8')[Symbol.asyncIterator]();
    return {
      async nextRun() {
        let output = '';
        while (!output.includes('Watching for file changes')) {
          const { value, done } = await chunks.next();
          if (done) throw new Error(`nil-tsc ended after printing:\n${output}`);
          output += value;
        }
        return output;
      },
      /** Saves until a compilation has ended: `tsc -b` says that it is watching a moment before it is. */
      async runAfter(save) {
        const timer = setInterval(save, 1000);
        save();
        return this.nextRun().finally(() => clearInterval(timer));
      },
      // The whole group, because TypeScript 7 runs in a process of its own.
      stop: () => process.kill(-child.pid),
    };
  }

  get settings() {
    return { cwd: this.folder, encoding: 'utf8', maxBuffer: Infinity, env: { PATH: process.env.PATH } };
  }
}

const made = [];
process.on('exit', () => made.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** The errors in plain output, each as `file:line:column code`. */
export function errorsIn(output) {
  return [...output.matchAll(/^(.+)\((\d+),(\d+)\): error TS(\d+)/gm)].map(
    ([, file, line, column, code]) => `${file}:${line}:${column} ${code}`,
  );
}
