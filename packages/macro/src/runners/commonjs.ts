import fs from 'node:fs';
import Module from 'node:module';
import { SCRIPT_ID } from '../bundlers/script-id';
import { expandFile } from './expand-file';

interface Loading {
  load(filename: string): unknown;
  _compile(code: string, ...rest: unknown[]): unknown;
}

function readScript(filename: string): string {
  try {
    return SCRIPT_ID.test(filename) ? fs.readFileSync(filename, 'utf8') : '';
  } catch {
    // Another hook may have the text of a path that is not on disk. If none has, Node reports it.
    return '';
  }
}

/** Makes the next read of a file give `text`. The result undoes that, and tells whether the read came. */
function substituteRead(filename: string, text: string): () => boolean {
  let wasRead = false;
  const read = fs.readFileSync;
  const readOnce = (...args: Parameters<typeof read>): string | Buffer => {
    const [file, options] = args;
    if (file !== filename) return read(...args);
    wasRead = true;
    restore();
    return (typeof options === 'string' ? options : options?.encoding) ? text : Buffer.from(text);
  };
  const restore = (): boolean => {
    if (fs.readFileSync === readOnce) fs.readFileSync = read;
    return wasRead;
  };
  fs.readFileSync = readOnce as typeof read;
  return restore;
}

/**
 * Expands the CommonJS that Node loads. The usual hook, `_compile`, comes too late for tsx, which reads the file itself
 * and by then has turned `nil(a.b)` into `(0, import_nil.default)(a.b)`. So the expansion also stands in for that read.
 */
export function hookRequire(): void {
  const prototype = Module.prototype as unknown as Loading;
  const { load } = prototype;
  prototype.load = function (filename) {
    const expanded = expandFile(readScript(filename), filename);
    if (expanded === undefined) return load.call(this, filename);

    const restore = substituteRead(filename, expanded);
    const compile = this._compile;
    this._compile = function (code, ...rest) {
      // For an `import`, Node has read the file already, and stripped its types.
      return compile.call(this, restore() ? code : (expandFile(code, filename) ?? code), ...rest);
    };
    try {
      return load.call(this, filename);
    } finally {
      restore();
    }
  };
}
