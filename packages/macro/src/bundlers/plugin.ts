// The plugin for Rollup, Rolldown and Vite, which share their hooks.
import type { Options } from '../options';
import { MACRO_MODULE } from '../usage/signatures';
import { expand, isSourceError, MODULE_REQUEST, QUOTED_MODULE, unexpandedImport } from './expand';
import { COMPONENT_ID, DECLARATIONS_ID, importsData, readScriptId, SCRIPT_ID, type Script } from './script-id';
import type { Expansion } from './source-map';

export interface Context {
  error(error: string | { message: string; loc: object }): never;
  getModuleInfo?(id: string): { importers: readonly string[]; dynamicImporters: readonly string[] } | null;
}

/** Rolldown tells how it will read a module, and Rollup how the module was imported. */
interface ModuleKind {
  moduleType?: string;
  attributes?: { type?: string };
}

const DATA_TYPES = new Set(['text', 'json', 'base64', 'binary', 'empty']);

export function expandOrStop(context: Context, code: string, script: Script, options: Options): Expansion | undefined {
  try {
    // These bundlers join our map to the file's own, or never read that one.
    return expand(code, script, { ...options, followsInputMap: false });
  } catch (error) {
    if (!isSourceError(error)) throw error;
    return context.error({ message: error.message, loc: { file: script.filename, ...error.loc } });
  }
}

/** Expands scripts and components. */
export function expander(options: Options): { name: string; enforce: 'pre'; transform: object } {
  return {
    name: MACRO_MODULE,
    enforce: 'pre',
    transform: {
      // Wherever it is listed: React Compiler would move the reads, and messages must quote the code as written.
      order: 'pre',
      // Only to save calls. Older bundlers ignore it.
      filter: { id: [SCRIPT_ID, COMPONENT_ID], code: QUOTED_MODULE },
      handler(this: Context, code: string, id: string, { moduleType = 'js', attributes }: ModuleKind = {}) {
        if (DATA_TYPES.has(moduleType) || importsData(attributes)) return undefined;
        const script = readScriptId(id);
        return script && expandOrStop(this, code, script, options);
      },
    },
  };
}

function refuse(context: Context, importer: string | undefined): void {
  if (importer && !DECLARATIONS_ID.test(importer)) context.error(unexpandedImport(importer));
}

/** The hooks that stop a build in which an import of the macro is left. */
export const importCheck = {
  resolveId: {
    order: 'pre',
    filter: { id: MODULE_REQUEST },
    handler(this: Context, source: string, importer: string | undefined, how?: { scan?: boolean }): void {
      // Vite scans for dependencies in code that no plugin has seen.
      if (source === MACRO_MODULE && !how?.scan) refuse(this, importer);
    },
  },
  // An import that the `external` option lists is never resolved.
  buildEnd(this: Context, error?: unknown): void {
    const external = error ? undefined : this.getModuleInfo?.(MACRO_MODULE);
    if (external) for (const importer of [...external.importers, ...external.dynamicImporters]) refuse(this, importer);
  },
};
