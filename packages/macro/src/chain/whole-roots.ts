import type * as t from '@babel/types';
import { isMember, unwrap } from '../usage/syntax';
import { ENVIRONMENTS, LOADERS } from '../usage/whole-roots';
import { asLink, takesReceiver, type Link, type Member } from './read';

/** What a name is bound to: nothing, an import of another macro, a namespace import, or anything else. */
export type Origin = 'global' | 'macro' | 'namespace' | 'other';

type OriginOf = (identifier: t.Identifier) => Origin;

const URL_READERS = new Set(['URL', 'Worker', 'SharedWorker']);
const HOT_MODULES = new Set(['import.meta.hot', 'import.meta.webpackHot', 'module.hot']);

/**
 * Whether a link must stay as written, and so counts as the root: it is syntax (`super(…)`, `import(…)`), a direct
 * `eval`, a use of another macro, or text that bundlers look for, such as `process.env.X` and
 * `new URL('./a.png', import.meta.url)`.
 */
export function staysWhole(link: Link, next: Link | undefined, originOf: OriginOf): boolean {
  if (link.kind !== 'member' && usesOtherMacro(link, originOf)) return true;
  switch (link.kind) {
    case 'member':
      if (takesReceiver(next)) return false;
      if (globalPath(link.node, originOf) === 'import.meta.url') return true;
      return ENVIRONMENTS.has(globalPath(link.node, originOf)) || isEnvironmentVariable(link.node, originOf);
    case 'call':
      return ['Super', 'Import'].includes(link.subject.type) || LOADERS.has(globalPath(link.subject, originOf));
    case 'new':
      return isModuleUrl(link.node, originOf);
    case 'tag':
      return false;
  }
}

/** `import.meta.hot.accept(…)`. Bundlers look for this text too, but a build has no `hot`, so it must be guarded. */
export function callsHotModule(link: Link | undefined, originOf: OriginOf): boolean {
  const callee = link?.kind === 'call' && asLink(unwrap(link.subject));
  if (!callee || callee.kind !== 'member' || callee.node.computed) return false;
  return HOT_MODULES.has(globalPath(callee.subject, originOf));
}

/** The first call on a macro, such as `m.a(…)`, or any tag on one, such as styled(X).attrs(…)`…`. */
function usesOtherMacro(link: Link, originOf: OriginOf): boolean {
  let base = unwrap(link.subject);
  for (let inner = asLink(base); inner && (inner.kind === 'member' || link.kind === 'tag'); inner = asLink(base)) {
    base = unwrap(inner.subject);
  }
  return base.type === 'Identifier' && originOf(base) === 'macro';
}

function isEnvironmentVariable({ object, computed, property }: Member, originOf: OriginOf): boolean {
  return (!computed || property.type === 'StringLiteral') && ENVIRONMENTS.has(globalPath(object, originOf));
}

function isModuleUrl(node: t.NewExpression, originOf: OriginOf): boolean {
  return (
    URL_READERS.has(globalPath(node.callee, originOf)) &&
    node.arguments
      .map(unwrap)
      .some((argument) =>
        argument.type === 'NewExpression'
          ? isModuleUrl(argument, originOf)
          : globalPath(argument, originOf) === 'import.meta.url',
      )
  );
}

/** The text of a global or of one of its direct members, such as `require.resolve`; otherwise `''`. */
function globalPath(written: t.Node, originOf: OriginOf): string {
  const node = unwrap(written);
  if (!isMember(node)) return globalName(node, originOf);
  const { object, computed, property } = node as Member;
  const owner = globalName(unwrap(object), originOf);
  return owner && !computed && property.type === 'Identifier' ? `${owner}.${property.name}` : '';
}

const GLOBALS = new Set(
  [...ENVIRONMENTS, ...LOADERS, ...URL_READERS, ...HOT_MODULES].map((path) => path.split('.')[0]),
);

function globalName(node: t.Node, originOf: OriginOf): string {
  if (node.type === 'MetaProperty') return `${node.meta.name}.${node.property.name}`;
  return node.type === 'Identifier' && GLOBALS.has(node.name) && originOf(node) === 'global' ? node.name : '';
}
