// Finds the files of a package that may define or call a function of some name, from their text alone.
import path from 'node:path';
import { entriesOf, readText, stampOf } from './disk';
import { isSourceFile } from './parse';

/** In a larger package no method is known by its name. */
const ENTRY_LIMIT = 50_000;

/** Builds, copies of libraries, and tests with their stand-ins. */
const NOT_OWN_FOLDER = /^(?:dist|build|out|coverage|vendors?|bower_components|tests?|spec|e2e|fixtures|__\w+__)$/;
const TEST_FILE = /\.(?:test|spec|stories)\.\w+$/;

/** Each has the name as its one group. They may match too much, since the file is then parsed. */
const DEFINITION = new RegExp(
  [
    // `byId(id) {`, or `byId(` before a list of parameters, at the start of a line
    /^[ \t]*(?:(?:static|async|public|private|protected|override) )*(\w+)(?:<.*>)? ?\((?:.*\)(?::.*)? *\{.*)?$/,
    // `{ byId(id) {`
    /[{,] (?:async )?(\w+)\([\w, ]*\) \{/,
    // `byId: function`, `byId = async (`, `byId = id =>`
    /\b(\w+) *[:=] *(?:async *)?(?:function\b|\(|\w+ *=>)/,
    /\bfunction (\w+)/,
    // `api.byId = find;`
    /\.(\w+) = \w+;/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gm',
);

/** Longer lines are generated, and would make the search slow. */
const LONG_LINE = /^.{1000}/m;

interface Words {
  readonly defined: readonly string[];
  /** With a space before and after each. */
  readonly called: string;
}

export class MethodIndex {
  private files = new Map<string, { readonly stamp: string } & Words>();
  private byName = new Map<string, string[]>();

  constructor(private readonly root: string) {}

  /** In the order of their paths. */
  filesDefining(name: string): readonly string[] {
    return this.byName.get(name) ?? [];
  }

  filesCalling(name: string): string[] {
    return [...this.files].flatMap(([file, { called }]) => (called.includes(` ${name} `) ? file : []));
  }

  /** Reads the files that are new or have changed. */
  update(): void {
    const before = this.files;
    this.files = new Map();
    let hasChanged = false;
    for (const file of sourceFilesIn(this.root)) {
      const stamp = stampOf(file);
      if (stamp === undefined) continue;
      const known = before.get(file);
      hasChanged ||= known?.stamp !== stamp;
      this.files.set(file, known?.stamp === stamp ? known : { stamp, ...wordsIn(readText(file) ?? '') });
    }
    if (!hasChanged && this.files.size === before.size) return;
    this.byName = new Map();
    for (const [file, { defined }] of this.files) {
      for (const name of defined) {
        if (this.byName.has(name)) this.byName.get(name)?.push(file);
        else this.byName.set(name, [file]);
      }
    }
  }
}

function sourceFilesIn(root: string): string[] {
  const files: string[] = [];
  const folders = [root];
  let count = 0;
  for (let folder = folders.pop(); folder !== undefined; folder = folders.pop()) {
    for (const entry of entriesOf(folder)) {
      if (++count > ENTRY_LIMIT) return [];
      const { name } = entry;
      if (entry.isDirectory() && !NOT_OWN_FOLDER.test(name)) folders.push(path.join(folder, name));
      else if (entry.isFile() && isSourceFile(name) && !TEST_FILE.test(name)) files.push(path.join(folder, name));
    }
  }
  return files.sort();
}

function wordsIn(text: string): Words {
  const code = LONG_LINE.test(text) ? text.replace(/^.{1000,}/gm, '') : text;
  const names = new Set<string>();
  for (const match of code.matchAll(DEFINITION)) names.add(match.findLast(Boolean) ?? '');
  // A part of a string keeps the whole of it alive, unless it is copied.
  const called = ['', ...new Set(code.match(/\b\w+(?=\()/g)), ''].join(' ');
  return { defined: [...names].join(' ').split(' '), called };
}
