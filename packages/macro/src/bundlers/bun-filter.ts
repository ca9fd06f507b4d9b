// Before Bun 1.5, a run-time plugin must load each file that its filter matches, and Bun then takes the file for an ES
// module. A filter on extensions would break all CommonJS, so this one lists the files that import the macro.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { QUOTED_MODULE } from './expand';
import { SCRIPT_ID } from './script-id';

function macroFiles(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const file = path.join(folder, entry.name);
      if (entry.isDirectory()) return entry.name === 'node_modules' || entry.name[0] === '.' ? [] : macroFiles(file);
      return entry.isFile() && SCRIPT_ID.test(entry.name) && QUOTED_MODULE.test(readFileSync(file, 'utf8'))
        ? [file]
        : [];
    });
  } catch {
    // A folder that we may not read holds nothing that the program could load.
    return [];
  }
}

export function macroFilesFilter(folder: string): RegExp {
  const patterns = macroFiles(folder).map((file) => file.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(`^(?:${patterns.join('|')})$`);
}
