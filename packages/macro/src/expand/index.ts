import type * as t from '@babel/types';
import type { Origin } from '../chain/whole-roots';
import { Helpers } from '../emit/helpers';
import { Names } from '../emit/names';
import { Site, type FileContext } from '../emit/site';
import { Temporaries } from '../emit/temporaries';
import type { Options } from '../options';
import { isMemoised } from '../react/memoised';
import { holdersOf } from '../tree/places';
import { seesConstants } from './constants';
import type { Found } from './find';
import type { Host } from './host';
import { expandUse } from './use';
import { walkChildren } from './walk';

export interface Settings extends Options, Pick<FileContext, 'onGuard'> {}

/** What the expanded code needs at the top level of its file. The host writes it there, and removes the imports. */
export interface Declarations {
  /** The names for one `var`. Scripts share their top level, so a `let` could collide with that of another. */
  temporaries: string[];
  /** The source of helpers that go before the file's first line of code. */
  constants: string[];
  /** The source of helpers that are hoisted from anywhere. */
  functions: string[];
}

/** Expands every use of the macro in a file's tree, in place. All ways in share this one transform. */
export function expandFile(host: Host, found: Found, settings: Settings): Declarations {
  const { survey, bindings, uses } = found;
  const holders = holdersOf([...uses.values()].map(({ place }) => place));
  const names = new Names((name) => survey.names.has(name) || host.isReserved(name));
  const file: FileContext = {
    ...settings,
    looseNil: host.looseNil,
    names,
    helpers: new Helpers(names),
    bindings,
    childKeys: host.childKeys,
    isUse: (node) => uses.has(node),
    isMemoised(node) {
      const place = survey.functions.get(node);
      return place !== undefined && isMemoised(place, file);
    },
    originOf: (identifier) => originOf(identifier, found),
    walk<Node extends t.Node>(node: Node, site: Site): Node {
      if (!site.rewrite && !holders.has(node)) return node;
      const use = uses.get(node);
      const replacement = use ? expandUse(node as t.CallExpression, use, site) : site.rewrite?.(node, site);
      if (!replacement) file.descend(node, site);
      return (replacement ?? node) as Node;
    },
    descend: (node, site) => walkChildren(node, site, host.childKeys[node.type] ?? []),
    clone: host.clone,
    source: host.source,
    error: host.error,
  };

  const temporaries = new Temporaries(names);
  const site = new Site(file, temporaries);
  const isReady = seesConstants(found);
  for (const statement of host.program.body) {
    file.helpers.constantsAreReady = isReady(statement);
    site.plain(statement);
  }

  const builtin = (name: string): string => (bindings.lookUp(name, survey.root) ? `globalThis.${name}` : name);
  return {
    temporaries: [...temporaries.declared],
    constants: file.helpers.declareConstants(),
    functions: file.helpers.declareFunctions(builtin),
  };
}

function originOf(identifier: t.Identifier, { bindings, isOtherMacro }: Found): Origin {
  const declaration = bindings.of(identifier)?.declaration;
  if (!declaration) return 'global';
  const statement = declaration.parent?.node;
  if (statement?.type === 'ImportDeclaration' && isOtherMacro(statement.source.value)) return 'macro';
  return declaration.node.type === 'ImportNamespaceSpecifier' ? 'namespace' : 'other';
}
