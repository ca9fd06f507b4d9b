import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { decode, foreignLineEnd } from './source';

const BOM = '\uFEFF';

/** Replaces a file's text in one step, so that a full disk loses nothing. Keeps its mark, line ends, mode and owner. */
export function rewrite(filePath: string, { from, to }: { from: string; to: string }): void {
  accessSync(filePath, constants.W_OK);
  const bytes = readFileSync(filePath);
  if (decode(bytes).text !== from) throw new Error('it changed while it was being checked');

  const mark = bytes.toString('utf8', 0, 3) === BOM ? BOM : '';
  const lineEnd = foreignLineEnd(from);
  const { mode, uid, gid } = statSync(filePath);
  const draft = path.join(path.dirname(filePath), `.nil-check-${process.pid}.tmp`);
  try {
    writeFileSync(draft, mark + (lineEnd ? to.replace(/\r?\n/g, lineEnd) : to), { flag: 'wx', mode });
    if (process.getuid?.() === 0) chownSync(draft, uid, gid);
    chmodSync(draft, mode);
    renameSync(draft, filePath);
  } finally {
    rmSync(draft, { force: true });
  }
}
