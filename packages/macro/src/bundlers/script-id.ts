/** The file behind a module, and the extension that tells its language. */
export interface Script {
  filename: string;
  extension: string;
}

/** `a.ts`, `a.ts?worker_file`, and a script inside another file: `index.html?html-proxy&index=0.js`. */
export const SCRIPT_ID = /\.([cm]?[jt]s|[jt]sx)(?:\?|$)/;

/** A whole component, and not a part that its plugin has cut out: `App.vue?vue&type=style&index=0`. */
export const COMPONENT_ID = /^[^?]*\.(vue|svelte)(?:$|\?(?!(?:.*&)?type=))/;

/** A whole Astro page or component. */
export const ASTRO_ID = /^[^?]*\.astro(?:$|\?(?!(?:.*&)?type=))/;

/** `a.ts?raw` asks for the text of the file as it is written. */
export const TEXT_ID = /[?&]raw(?:[&=]|$)/;

/** A bundler of declarations must keep `import { Probe } from 'nil.macro'`. */
export const DECLARATIONS_ID = /\.d\.[cm]?ts(?:\?|$)/;

export function readScriptId(id: string): Script | undefined {
  if (TEXT_ID.test(id) || DECLARATIONS_ID.test(id)) return undefined;
  const extension = (COMPONENT_ID.exec(id) ?? SCRIPT_ID.exec(id))?.[1];
  return extension === undefined ? undefined : { filename: withoutQuery(id), extension };
}

/** The same for a path, in which `?` is a character like any other. */
export function readScriptPath(filename: string): Script | undefined {
  const script = readScriptId(filename.replaceAll('?', '_'));
  return script && { ...script, filename };
}

/** A component, or a module with Svelte's runes: `cart.svelte.ts`. */
export function isComponent({ filename, extension }: Script): boolean {
  return extension === 'vue' || extension === 'svelte' || /\.svelte\.(?:\w+\.)*[jt]s$/.test(filename);
}

/** Whether an import asks for the content of a file and not for its exports: `with { type: 'text' }`. */
export function importsData(attributes: { type?: string } | undefined): boolean {
  return attributes?.type === 'text' || attributes?.type === 'bytes' || attributes?.type === 'json';
}

export function withoutQuery(id: string): string {
  return id.replace(/\?.*/s, '');
}
