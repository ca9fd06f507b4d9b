import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { expect } from 'chai';
import { CHECKOUT, WORKSPACE } from './workspace.mjs';

const FIXTURES = path.join(import.meta.dirname, '../fixtures');
const COMMAND_LIMIT_MS = 10 * 60_000;

/** What `npm run` and pnpm's launchers set, and through which a project could reach the checkout's packages. */
const INHERITED = /^(NODE_PATH|NODE_OPTIONS|INIT_CWD|npm_(package_|lifecycle_|config_(local_prefix|loglevel)))/;

/** No tool may report on a run or look for an update. */
const QUIET = {
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
  ASTRO_TELEMETRY_DISABLED: '1',
  DO_NOT_TRACK: '1',
  NEXT_IGNORE_INCORRECT_LOCKFILE: '1',
  NEXT_TELEMETRY_DISABLED: '1',
};

/** A user's project, in a folder outside the checkout. */
export class Project {
  constructor() {
    // Two levels down, as the examples are, so that their `file:../../tarballs/…` dependencies hold.
    const parent = path.join(WORKSPACE, 'projects');
    mkdirSync(parent, { recursive: true });
    this.folder = mkdtempSync(parent + path.sep);
  }

  path(file) {
    return path.join(this.folder, file);
  }

  has(file) {
    return existsSync(this.path(file));
  }

  read(file) {
    return readFileSync(this.path(file), 'utf8');
  }

  /** @param files Text by file name. Any other value is written as JSON. */
  write(files) {
    for (const [file, content] of Object.entries(files)) {
      mkdirSync(path.dirname(this.path(file)), { recursive: true });
      writeFileSync(this.path(file), typeof content === 'string' ? content : JSON.stringify(content));
    }
  }

  remove(...files) {
    for (const file of files) rmSync(this.path(file), { recursive: true, force: true });
  }

  addFixture(name, destination = '.') {
    cpSync(path.join(FIXTURES, name), this.path(destination), { recursive: true });
  }

  /** Copies a folder of the checkout as a clone would have it, had everything been committed. */
  addFromCheckout(folder) {
    const source = path.join(CHECKOUT, folder);
    const files = this.run(`git -C "${source}" ls-files -z --cached --others --exclude-standard`).split('\0');
    for (const file of files.filter((name) => name && existsSync(path.join(source, name)))) {
      cpSync(path.join(source, file), this.path(file));
    }
  }

  install(...packages) {
    if (!this.has('package.json')) this.write({ 'package.json': { private: true, type: 'module' } });
    this.run(`npm install --save-dev ${packages.map((name) => `"${name}"`).join(' ')}`);
  }

  /** Runs a shell command that must succeed, and gives its standard output. */
  run(command, env) {
    const { status, stdout, output } = this.#spawn(command, env);
    expect(status, `${command}\n${output}`).to.equal(0);
    return stdout;
  }

  /** Runs a shell command that must fail, and gives all that it printed. */
  fail(command, env) {
    const { status, output } = this.#spawn(command, env);
    expect(status, `${command}\n${output}`).to.be.above(0);
    return output;
  }

  json(command, env) {
    return JSON.parse(this.run(command, env));
  }

  /** Keeps a server up while `visit` runs with the address that it prints. Gives the server's log. */
  async serve(command, visit) {
    const server = spawn(command, { ...this.#options(), detached: true });
    const closed = once(server, 'close');
    let log = '';
    const address = await new Promise((resolve, reject) => {
      const listen = (text) => {
        log += stripVTControlCharacters(text.toString());
        const [found] = /http:\/\/localhost:\d+(?=\D)/.exec(log) ?? [];
        if (found) resolve(`${found}/`);
      };
      server.stdout.on('data', listen);
      server.stderr.on('data', listen);
      closed.then(() => reject(new Error(`${command} ended before it served:\n${log}`)));
    });
    try {
      await visit(address);
    } finally {
      process.kill(-server.pid);
      await closed;
    }
    return log;
  }

  #spawn(command, env) {
    const options = { ...this.#options(env), encoding: 'utf8', timeout: COMMAND_LIMIT_MS };
    const { error, status, stdout, stderr } = spawnSync(command, options);
    if (error) throw error;
    return { status, stdout, output: stripVTControlCharacters(stdout + stderr) };
  }

  #options(env) {
    const own = Object.entries(process.env).filter(([name]) => !INHERITED.test(name));
    const system = process.env.PATH.split(path.delimiter).filter((folder) => !folder.includes('node_modules/.bin'));
    return {
      cwd: this.folder,
      shell: true,
      stdio: ['ignore', 'pipe', 'pipe'],
      env: {
        ...Object.fromEntries(own),
        PATH: [this.path('node_modules/.bin'), ...system].join(path.delimiter),
        npm_config_audit: 'false',
        npm_config_fund: 'false',
        ...QUIET,
        ...env,
      },
    };
  }
}

/** A project for the surrounding `describe`, with `packages` installed before its first test. */
export function useProject(...packages) {
  const project = new Project();
  if (packages.length > 0) before('install', () => project.install(...packages));
  after(() => project.remove('.'));
  return project;
}
