import type * as t from '@babel/types';
import { findMemoised, WRONG_ORDER } from '../react/too-late';
import { Bindings } from '../tree/bindings';
import { survey, type Survey } from '../tree/places';
import { MACRO_MODULE } from '../usage/signatures';
import type { Host } from './host';
import { readImport, type MacroImport } from './imports';
import { findReferences, findUses, type FoundUse } from './uses';

/** The macro in one file, before anything is changed. */
export interface Found {
  survey: Survey;
  bindings: Bindings;
  imports: MacroImport[];
  uses: ReadonlyMap<t.Node, FoundUse>;
  isOtherMacro(moduleName: string): boolean;
}

/**
 * Finds the imports and uses of the macro, and stops the build on a misuse.
 *
 * @param alias Another name under which the file imports the macro.
 * @returns Nothing if the file does not load the macro.
 */
export function findMacro(host: Host, alias = MACRO_MODULE): Found | undefined {
  const isOurs = (name: string): boolean => name === MACRO_MODULE || name === alias;
  const file = survey(host.program, host.childKeys, host.visit);
  const imports = file.loads.filter(({ module }) => isOurs(module)).map(({ place }) => readImport(host, place));
  if (imports.length === 0) return undefined;

  const bindings = new Bindings(file);
  const references = findReferences(host, bindings, imports);
  const moved = findMemoised(file, bindings, references);
  if (moved) throw host.error(moved.node, WRONG_ORDER);
  return {
    survey: file,
    bindings,
    imports,
    uses: findUses(host, references),
    // The test that babel-plugin-macros uses, unless it is given another.
    isOtherMacro: (name) => /[./]macro(\.c?js)?$/.test(name) && !isOurs(name),
  };
}
