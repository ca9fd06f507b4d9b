import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const folders = [];
process.on('exit', () => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** Writes files, by their paths. A plain object is written as JSON. */
export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(
      path.join(folder, name),
      typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
    );
  }
}

/** A new package with these files, which is removed when the process ends. */
export function folderWith(files) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'nil-project-')));
  folders.push(folder);
  write(folder, { 'package.json': {}, ...files });
  return folder;
}
