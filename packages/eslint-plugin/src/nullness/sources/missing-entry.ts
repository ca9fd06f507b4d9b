// `tally[party].votes`, `list.filter(…)[0].name`
// A key is mostly taken from the table that it is used on, so a table needs a reason to lack it.
import type { TSESTree } from '@typescript-eslint/utils';
import { isEmptyObject } from '../../ast/empty-literal';
import { lastName } from '../../ast/names';
import { staticString } from '../../ast/static-name';
import { unwrap } from '../../ast/wrappers';
import { isDeleted, isWriteTarget } from '../../ast/write-target';
import type { Cause } from '../state/doubt';
import { UNDEFINED } from '../state/kinds';
import { isFromCaller, isFromRequest } from '../syntax/holdings';
import { membersNamed } from '../syntax/members';
import { memoized } from '../syntax/memo';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';

const MISSING_ENTRY: Cause = {
  kind: 'missing entry',
  reason: '{code} on line {line} may have no such entry',
  evidence: 'weak',
  lookup: 'entry',
  settledBy: ['*'],
};

/** Calls that give a list which may be shorter than the code expects, with the number of elements it always has. */
const SHORT_LISTS: ReadonlyMap<string, number> = new Map([
  ['filter', 0],
  ['splice', 0],
  ['querySelectorAll', 0],
  ['getElementsByClassName', 0],
  ['getElementsByName', 0],
  ['getElementsByTagName', 0],
  ['split', 1],
]);

/** Calls that make a plain object whose keys are data. */
const DICTIONARY_MAKERS: ReadonlySet<string> = new Set([
  'create',
  'fromEntries',
  'groupBy',
  'keyBy',
  'zipObject',
  'object',
]);

export default {
  rank: 4,
  member({ file }, { object, name, access }) {
    if (access && !access.computed) return undefined;
    const origin = file.origins.of(object);
    const doubt = { cause: MISSING_ENTRY, nil: UNDEFINED };
    if (!access) return name && isShort(origin, name) ? { ...doubt, node: origin, inputs: [object] } : undefined;
    const lacks = name === undefined ? mayLackKey(file, access, origin) : isShort(origin, name);
    // One report is enough for a table that is written out, unless the key is a client's.
    const node =
      origin.type === 'ObjectExpression' && origin.properties.length > 0 && !isFromRequest(file, access.property)
        ? origin
        : access;
    return lacks ? { ...doubt, node, inputs: [unwrap(object), access.property] } : undefined;
  },
} satisfies Source;

function isShort(list: TSESTree.Node, index: string): boolean {
  if (list.type === 'ArrayExpression') return list.elements.length === 0 && !Number.isNaN(Number(index));
  // `input.files[0]` after a cancelled dialog
  if (list.type === 'MemberExpression')
    return lastName(list) === 'files' && /target|input|transfer|^el/i.test(lastName(list.object)) && index === '0';
  if (list.type !== 'CallExpression') return false;
  // A stack trace has a line for each caller.
  if (list.callee.type === 'MemberExpression' && lastName(list.callee.object) === 'stack') return false;
  const isPagePart = /^(?:html|head|body|script)$/.test((list.arguments[0] && staticString(list.arguments[0])) ?? '');
  return !isPagePart && Number(index) >= (SHORT_LISTS.get(lastName(list.callee)) ?? Infinity);
}

function mayLackKey(file: SourceFile, { object, property }: TSESTree.MemberExpression, table: TSESTree.Node): boolean {
  const key = file.origins.of(property);
  // `list[list.findIndex(…)]` reads index -1 when nothing matches.
  if (key.type === 'CallExpression' && /^(?:indexOf|findIndex)$/.test(lastName(key.callee))) return true;
  if (table.type === 'CallExpression')
    return DICTIONARY_MAKERS.has(lastName(table.callee)) && isOpenKey(file, property);
  if (table.type === 'ObjectExpression' && table.properties.length > 0) return isOpenKey(file, property);
  if (table.type === 'Identifier') return isReset(file, table);
  if (!isEmptyObject(table)) return false;
  const entries = entriesOf(file, lastName(object));
  // `groups[kind].push(row)` where nothing makes a group, or a table whose entries come and go.
  return !entries.isFilled || entries.isEmptied || isFromRequest(file, property);
}

/** `(kind) => HANDLERS[kind]()`, where no type says which keys there may be. */
function isOpenKey(file: SourceFile, key: TSESTree.Node): boolean {
  return isFromRequest(file, key) || (key.type === 'Identifier' && !file.isTyped && isFromCaller(file, key));
}

/** `let tally = {}; function reset() { tally = {}; }` */
function isReset({ bindings }: SourceFile, table: TSESTree.Identifier): boolean {
  const { writes } = bindings.of(table);
  return writes.length > 1 && writes.length < 9 && writes.every(({ writeExpr }) => isEmptyObject(writeExpr));
}

const entriesOf = memoized((file: SourceFile, table: string) => {
  const entries = membersNamed(file, '[]').filter(({ object }) => lastName(object) === table);
  return { isFilled: entries.some(isWriteTarget), isEmptied: entries.some(isDeleted) };
});
