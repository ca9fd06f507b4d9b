/** The file behind a bundler's module id, and the extension that tells its language. */
export interface Script {
  filename: string;
  extension: string;
}

/** `a.ts`, `a.ts?worker_file`, and a script inside another file: `index.html?html-proxy&index=0.js`. */
export const SCRIPT_ID = /\.([cm]?[jt]s|[jt]sx)(?:\?|$)/;

/** `a.ts?raw` asks for the text of the file as it is written. */
export const TEXT_ID = /[?&]raw(?:&|$)/;

export function readScriptId(id: string): Script | undefined {
  const extension = SCRIPT_ID.exec(id)?.[1];
  return extension === undefined ? undefined : { filename: id.replace(/\?.*/s, ''), extension };
}
