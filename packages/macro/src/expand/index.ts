import type * as t from '@babel/types';
import { Helpers } from '../emit/helpers';
import { Names } from '../emit/names';
import { Site, type FileContext } from '../emit/site';
import type { Options } from '../options';
import { MACRO_MODULE } from '../usage/signatures';
import { declareHelpers } from './declare-helpers';
import { buildError, sourceOf, type Host } from './host';
import { findImports, type MacroImport } from './imports';
import { neighboursOf } from './neighbours';
import { isOtherMacro, survey } from './survey';
import { expandUse } from './use';
import { findUses } from './uses';
import { walkChildren } from './walk';

export interface Settings extends Options, Pick<FileContext, 'onGuard'> {
  /** Another name under which the file imports the macro. */
  alias?: string;
  /** Whether any import may be a macro, whatever its name. */
  anyImportMayBeMacro?: boolean;
}

/**
 * Expands every use of the macro in a file. All ways in share this one transform.
 *
 * @returns The imports of the macro, which the caller removes.
 */
export function expandFile(host: Host, { alias, anyImportMayBeMacro = false, ...settings }: Settings): MacroImport[] {
  const { types } = host.babel;
  const { node: program, scope } = host.file.path;
  const moduleNames = [MACRO_MODULE, alias ?? MACRO_MODULE];
  const { loads, underscored, hasOtherMacros } = survey(host, moduleNames);
  if (loads.size === 0) return [];

  const neighbours = neighboursOf(host, hasOtherMacros || anyImportMayBeMacro);
  if (neighbours.before) scope.crawl();

  const imports = findImports(host, loads);
  const uses = findUses(host, imports);
  const names = new Names((name) => underscored.has(name) || scope.hasUid(name));
  const file: FileContext = {
    ...settings,
    looseNil: host.file.opts.assumptions?.noDocumentAll ?? false,
    names,
    helpers: new Helpers(names),
    isUse: (node) => uses.has(node),
    isOtherMacro: (name) => isOtherMacro(name, moduleNames),
    walk<Node extends t.Node>(node: Node, site: Site): Node {
      const use = uses.get(node);
      const replacement = use ? expandUse(node as t.CallExpression, use, site) : site.rewrite?.(node, site);
      if (!replacement) file.descend(node, site);
      return (replacement ?? node) as Node;
    },
    descend: (node, site) => walkChildren(node, site, types.VISITOR_KEYS[node.type] ?? []),
    clone(node) {
      const copy = types.cloneNode(node);
      types.traverseFast(copy, (part) => void types.removeComments(part));
      return copy;
    },
    source: (node) => sourceOf(host, node),
    error: (node, message) => buildError(host, node, message),
  };

  file.descend(program, new Site(file, undefined, () => scope));
  declareHelpers(host, file.helpers, imports);

  if (neighbours.after) scope.crawl();
  else host.file.path.skip();
  // babel-plugin-macros is in the middle of a search for more macros, and the survey has shown that there are none.
  if (imports.length === 1 && !hasOtherMacros && !anyImportMayBeMacro) imports[0]?.path.stop();
  return imports;
}
