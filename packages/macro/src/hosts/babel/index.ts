import type { NodePath } from '@babel/core';
import { expandFile } from '../../expand';
import { findMacro, type Found } from '../../expand/find';
import type { Options } from '../../options';
import { closest, type Place } from '../../tree/places';
import { declare } from './declare';
import { hostOf, type Build } from './host';
import { runsAlone } from './neighbours';
import { pathFinder } from './paths';
import { updateScopes } from './scopes';

export interface BuildSettings extends Options {
  /** Another name under which the file imports the macro. */
  alias?: string;
  /** Whether any import may be a macro, whatever its name. */
  anyImportMayBeMacro?: boolean;
}

export interface Expanded {
  /** The imports of the macro, which the caller removes. */
  imports: NodePath[];
  /** Whether the file may import another macro that has yet to run. */
  hasOtherMacros: boolean;
  /** Whether nothing else will read the tree, so that Babel need not walk it. */
  isFinished: boolean;
}

/** Expands the macro in the file that Babel is compiling. Gives nothing if the file does not load it. */
export function expandInBuild(build: Build, settings: BuildSettings): Expanded | undefined {
  const { alias, anyImportMayBeMacro = false, ...options } = settings;
  const host = hostOf(build);
  const found = findMacro(host, alias);
  if (!found) return undefined;

  const hasOtherMacros = anyImportMayBeMacro || found.survey.loads.some(({ module }) => found.isOtherMacro(module));
  const isFinished = !hasOtherMacros && runsAlone(build);
  const pathOf = pathFinder(build.file.path);
  const imports = found.imports.map(({ place }) => pathOf(place));
  const uses = isFinished ? [] : outermostUses(found).map(pathOf);

  const added = declare(build, expandFile(host, found, options), found.imports);
  if (!isFinished) updateScopes(build, uses, added);
  return { imports, hasOtherMacros, isFinished };
}

function outermostUses({ uses }: Found): Place[] {
  const places = [...uses.values()].map(({ place }) => place);
  return places.filter(({ parent }) => !closest(parent, ({ node }) => uses.has(node)));
}
