// The built-ins, and a few library conventions, that give nil when they find nothing.
import type { Cause } from '../state/doubt';
import { NULL, UNDEFINED, type Kinds } from '../state/kinds';
import type { ReceiverName } from './receivers';

export interface Search extends Omit<Cause, 'reason'> {
  /** What the message puts before the method's name. */
  readonly owner: string;
  readonly methods: readonly string[];
  readonly nil: Kinds;
  /** Ends the sentence "… returns null". */
  readonly when: string;
  /** The fewest and the most arguments. */
  readonly arity: readonly [number, number];
  readonly receiver?: ReceiverName;
  /** What the first argument must look like. */
  readonly argument?: 'key test' | 'predicate' | 'pattern' | 'variable';
  /** It gives a promise, so only the awaited result may be nil. */
  readonly awaited?: boolean;
}

const MATCH = {
  nil: NULL,
  when: 'when nothing matches',
  arity: [1, 1],
  evidence: 'strong',
  settledBy: ['()', 'test', 'includes', 'startsWith', 'endsWith', 'indexOf', 'search', 'match', 'replace'],
} as const;
const MATCH_MEMBERS = /^(?:\d+|\[\]|groups|index|input|length|slice|map|forEach|join|filter|pop|shift|at|reduce)$/;

const FIND = {
  nil: UNDEFINED,
  when: 'when nothing matches',
  evidence: 'weak',
  settledBy: ['some', 'every', 'includes', 'indexOf', 'findIndex', 'has', 'push', 'unshift'],
  // A database cursor or query has these, and an element of an array hardly ever.
  members: /^(?!(?:toArray|then|catch|exec|lean|populate|limit|subscribe|pipe)$)/,
} as const;

const KEYED = {
  when: 'when the key is absent',
  arity: [1, 1],
  settledBy: ['has', 'keys', 'in', 'hasOwnProperty', 'length'],
} as const;
const LOOKUP = { nil: NULL, when: 'when nothing matches', arity: [1, 1], evidence: 'weak' } as const;

/** The searches that take no key: any element will do for them. */
export const END_SEARCHES: readonly string[] = ['pop', 'shift', 'at'];

export const SEARCHES: readonly Search[] = [
  { ...MATCH, owner: 'String#', methods: ['match'], argument: 'pattern' },
  { ...MATCH, owner: 'String#', methods: ['match'], members: MATCH_MEMBERS },
  { ...MATCH, owner: 'RegExp#', methods: ['exec'], receiver: 'regexp' },
  { ...MATCH, owner: 'RegExp#', methods: ['exec'], members: /^(?:[1-9]|groups)$/ },
  { ...FIND, owner: '_.', methods: ['find', 'findLast'], arity: [2, 3], receiver: 'lodash' },
  // A key mostly comes from outside. Any other predicate mostly looks for something that the author knows is there.
  { ...FIND, owner: 'Array#', methods: ['find', 'findLast'], arity: [1, 2], argument: 'key test', evidence: 'strong' },
  { ...FIND, owner: 'Array#', methods: ['find', 'findLast'], arity: [1, 2], argument: 'predicate' },
  { ...KEYED, owner: 'Headers#', methods: ['get'], nil: NULL, evidence: 'strong', receiver: 'headers' },
  { ...KEYED, owner: '', methods: ['get'], nil: NULL, evidence: 'strong', receiver: 'parameters' },
  { ...KEYED, owner: 'Storage#', methods: ['getItem'], nil: NULL, evidence: 'strong', receiver: 'storage' },
  { ...KEYED, owner: '', methods: ['getItem'], nil: NULL, evidence: 'weak', awaited: true },
  { ...KEYED, owner: 'Map#', methods: ['get'], nil: UNDEFINED, evidence: 'weak', receiver: 'map' },
  { ...KEYED, owner: 'cookies.', methods: ['get'], nil: UNDEFINED, evidence: 'weak', receiver: 'cookies' },
  { ...KEYED, owner: 'request.', methods: ['get', 'header'], nil: UNDEFINED, evidence: 'weak', receiver: 'request' },
  {
    ...KEYED,
    owner: '',
    methods: ['get'],
    nil: UNDEFINED,
    evidence: 'weak',
    receiver: 'registry',
    argument: 'variable',
    members: FIND.members,
  },
  { ...KEYED, owner: 'Element#', methods: ['getAttribute'], nil: NULL, evidence: 'weak', settledBy: ['()'] },
  { ...KEYED, owner: 'XMLHttpRequest#', methods: ['getResponseHeader'], nil: NULL, evidence: 'weak' },
  {
    ...KEYED,
    owner: 'Object.',
    methods: ['getOwnPropertyDescriptor'],
    nil: UNDEFINED,
    arity: [2, 2],
    evidence: 'weak',
    receiver: 'reflection',
    settledBy: ['()', 'in'],
  },
  { ...LOOKUP, owner: '', methods: ['getElementById', 'querySelector', 'closest', 'namedItem'] },
  { ...LOOKUP, owner: '', methods: ['elementFromPoint'], arity: [2, 2] },
  {
    ...LOOKUP,
    owner: '',
    methods: ['findOne', 'findById', 'findByPk', 'findOneBy', 'findUnique', 'findFirst', 'findByIdAndUpdate'],
    arity: [0, 3],
    awaited: true,
  },
  { ...LOOKUP, owner: 'window.', methods: ['open'], when: 'when it is blocked', arity: [0, 3], receiver: 'window' },
  { ...LOOKUP, owner: '', methods: ['prompt'], when: 'when it is cancelled', arity: [0, 2], receiver: 'window' },
  {
    owner: 'Array#',
    methods: END_SEARCHES,
    nil: UNDEFINED,
    when: 'when there is no such element',
    arity: [0, 1],
    evidence: 'weak',
    settledBy: ['*'],
  },
  {
    owner: 'WeakRef#',
    methods: ['deref'],
    nil: UNDEFINED,
    when: 'once the target is collected',
    arity: [0, 0],
    evidence: 'weak',
  },
];

/** The names of the members by which a record is looked up. */
export const KEY_NAME = /^(?:_?id|uuid|key|name|slug|email|code|sku|title)$|[a-z](?:Id|ID|_id|Key|[nN]ame)$/;

/** After the first method is called, the others find something. */
export const SUPPLIERS: ReadonlyMap<string, readonly string[]> = new Map([
  ['set', ['get']],
  ['append', ['get']],
  ['setItem', ['getItem']],
  ['setAttribute', ['getAttribute']],
  ['push', END_SEARCHES],
  ['unshift', END_SEARCHES],
]);

/** When the first method answers `true`, the second finds the same key. */
export const PRESENCE_TESTS: ReadonlyMap<string, string> = new Map([
  ['has', 'get'],
  ['hasAttribute', 'getAttribute'],
]);

/** Calls that give a list which may be shorter than the code expects, with the number of elements it always has. */
export const SHORT_LISTS: ReadonlyMap<string, number> = new Map([
  ['filter', 0],
  ['querySelectorAll', 0],
  ['getElementsByClassName', 0],
  ['getElementsByName', 0],
  ['getElementsByTagName', 0],
  ['split', 1],
]);

/** Calls that make a plain object whose keys are data. */
export const DICTIONARY_MAKERS: ReadonlySet<string> = new Set(['create', 'fromEntries', 'groupBy', 'keyBy']);
