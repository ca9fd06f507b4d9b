import path from 'node:path';
import { unexpandedImport } from './expand';

/** The folder of the files that an import of the macro leads to. */
const ENTRIES = path.dirname(__dirname);

/** Refuses the macro's run-time entry under Turbopack, which has no hook on imports. Turbopack names the importer. */
function refuse(this: { resourcePath: string }, code: string): string {
  if (path.dirname(this.resourcePath) === ENTRIES) throw Object.assign(new Error(unexpandedImport()), { stack: '' });
  return code;
}

export = refuse;
