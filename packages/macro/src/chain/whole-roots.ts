import type * as t from '@babel/types';
import { isMember, unwrap } from '../usage/syntax';
import { takesReceiver, type Link, type Member } from './read';

type IsGlobal = (identifier: t.Identifier) => boolean;

const ENVIRONMENTS = new Set(['process.env', 'import.meta.env']);
const LOADERS = new Set(['eval', 'require', 'require.resolve', 'require.context', 'import.meta.glob']);
const URL_READERS = new Set(['URL', 'Worker', 'SharedWorker']);

/**
 * Whether a link must stay as written, and so counts as the root: it is syntax (`super(…)`, `import(…)`), a direct
 * `eval`, or text that bundlers look for, such as `process.env.X` and `new URL('./a.png', import.meta.url)`.
 */
export function staysWhole(link: Link, next: Link | undefined, isGlobal: IsGlobal): boolean {
  switch (link.kind) {
    case 'member':
      if (takesReceiver(next)) return false;
      return ENVIRONMENTS.has(globalPath(link.node, isGlobal)) || isEnvironmentVariable(link.node, isGlobal);
    case 'call':
      return ['Super', 'Import'].includes(link.subject.type) || LOADERS.has(globalPath(link.subject, isGlobal));
    case 'new':
      return isModuleUrl(link.node, isGlobal);
    case 'tag':
      return false;
  }
}

function isEnvironmentVariable({ object, computed, property }: Member, isGlobal: IsGlobal): boolean {
  return (!computed || property.type === 'StringLiteral') && ENVIRONMENTS.has(globalPath(object, isGlobal));
}

function isModuleUrl(node: t.NewExpression, isGlobal: IsGlobal): boolean {
  return (
    URL_READERS.has(globalPath(node.callee, isGlobal)) &&
    node.arguments.some((argument) =>
      argument.type === 'NewExpression'
        ? isModuleUrl(argument, isGlobal)
        : globalPath(argument, isGlobal) === 'import.meta.url',
    )
  );
}

/** The text of a global or of one of its direct members, such as `require.resolve`; otherwise `''`. */
function globalPath(written: t.Node, isGlobal: IsGlobal): string {
  const node = unwrap(written);
  if (!isMember(node)) return globalName(node, isGlobal);
  const { object, computed, property } = node as Member;
  const owner = globalName(unwrap(object), isGlobal);
  return owner && !computed && property.type === 'Identifier' ? `${owner}.${property.name}` : '';
}

const GLOBALS = new Set([...ENVIRONMENTS, ...LOADERS, ...URL_READERS].map((path) => path.split('.')[0]));

function globalName(node: t.Node, isGlobal: IsGlobal): string {
  if (node.type === 'MetaProperty') return `${node.meta.name}.${node.property.name}`;
  return node.type === 'Identifier' && GLOBALS.has(node.name) && isGlobal(node) ? node.name : '';
}
