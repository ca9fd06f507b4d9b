// `table[key].name`, `list.filter(…)[0].name`
import type { TSESTree } from '@typescript-eslint/utils';
import { lastName } from '../../ast/names';
import { unwrap } from '../../ast/wrappers';
import type { Cause } from '../state/doubt';
import { UNDEFINED } from '../state/kinds';
import type { Source } from '../view/source';

const MISSING_ENTRY: Cause = {
  kind: 'missing entry',
  reason: '{code} on line {line} may have no such entry',
  evidence: 'weak',
  settledBy: ['*'],
};

/** Calls that give a list which may be shorter than the code expects, with the number of elements it always has. */
const SHORT_LISTS: ReadonlyMap<string, number> = new Map([
  ['filter', 0],
  ['querySelectorAll', 0],
  ['getElementsByClassName', 0],
  ['getElementsByName', 0],
  ['getElementsByTagName', 0],
  ['split', 1],
]);

/** Calls that make a plain object whose keys are data. */
const DICTIONARY_MAKERS: ReadonlySet<string> = new Set(['create', 'fromEntries', 'groupBy', 'keyBy']);

export default {
  rank: 4,
  member({ file: { origins } }, { object, name, access }) {
    if (access && !access.computed) return undefined;
    const origin = origins.of(object);
    const doubt = { cause: MISSING_ENTRY, nil: UNDEFINED };
    if (!access) return mayLack(origin, name ?? '') ? { ...doubt, node: origin, inputs: [object] } : undefined;
    if (!mayLack(origin, name) && !isSearchedIndex(origins.of(access.property))) return undefined;
    return { ...doubt, node: access, inputs: [unwrap(object), access.property] };
  },
} satisfies Source;

/** @param key Nothing if it varies. */
function mayLack(origin: TSESTree.Node, key: string | undefined): boolean {
  if (origin.type === 'ArrayExpression') return origin.elements.length === 0 && !Number.isNaN(Number(key ?? 0));
  if (key === undefined) {
    return (
      origin.type === 'ObjectExpression' ||
      (origin.type === 'CallExpression' && DICTIONARY_MAKERS.has(lastName(origin.callee)))
    );
  }
  if (origin.type === 'MemberExpression') return lastName(origin) === 'files' && key === '0';
  return origin.type === 'CallExpression' && Number(key) >= (SHORT_LISTS.get(lastName(origin.callee)) ?? Infinity);
}

/** `list[list.findIndex(…)]` reads index -1 when nothing matches. */
function isSearchedIndex(key: TSESTree.Node): boolean {
  return key.type === 'CallExpression' && /^(?:indexOf|findIndex)$/.test(lastName(key.callee));
}
