// `text.match(/\d+/)[0]`, `pattern.exec(text)[1]`
import type { TSESTree } from '@typescript-eslint/utils';
import { dottedName, lastName } from '../../ast/names';
import { unwrap } from '../../ast/wrappers';
import { weakened } from '../state/doubt';
import { NULL } from '../state/kinds';
import { isFromCaller, isFromRequest } from '../syntax/holdings';
import { alwaysMatches, parsePattern, patternOfSearch } from '../syntax/patterns';
import { isA, searches, type Receiver } from '../view/search';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';

const REGEXP: Receiver = {
  makers: ['RegExp'],
  name: /(?:^|_)(?:re|rx|RE|RX)(?:$|[A-Z_])|[a-z]R[eE]$|[rR]eg[eE]x|REGEX|attern|PATTERN/,
};

const MATCH = {
  nil: NULL,
  when: 'when nothing matches',
  arity: [1, 1],
  evidence: 'strong',
  settledBy: ['()', 'test', 'includes', 'startsWith', 'endsWith', 'indexOf', 'search', 'match', 'replace'],
  cannotMiss,
} as const;

const MATCH_MEMBERS = /^(?:\d+|\[\]|groups|index|input|length|slice|map|forEach|join|filter|pop|shift|at|reduce)$/;

const source = searches('match or exec', [
  { ...MATCH, owner: 'String#', methods: ['match'], takes: (file, pattern) => isA(file, pattern, REGEXP) },
  { ...MATCH, owner: 'String#', methods: ['match'], members: MATCH_MEMBERS },
  { ...MATCH, owner: 'RegExp#', methods: ['exec'], receiver: REGEXP },
  { ...MATCH, owner: 'RegExp#', methods: ['exec'], members: /^(?:[1-9]|groups)$/ },
]);

export default {
  ...source,
  weigh({ file }, finding) {
    const { cause, node } = finding.doubt;
    const isOurs = cause.kind === 'match or exec' && node.type === 'CallExpression';
    return isOurs && !searchesInput(file, node) ? { ...finding, doubt: weakened(finding.doubt) } : finding;
  },
} satisfies Source;

/**
 * Whether the text comes from a caller. Text that the function has picked out itself mostly
 * has the shape that the pattern is written for.
 */
function searchesInput(file: SourceFile, call: TSESTree.CallExpression): boolean {
  const callee = unwrap(call.callee) as TSESTree.MemberExpression;
  const text = lastName(callee) === 'exec' ? call.arguments[0] : callee.object;
  return text?.type === 'Identifier' ? isFromCaller(file, text) : text !== undefined && isFromRequest(file, text);
}

function cannotMiss({ origins }: SourceFile, call: TSESTree.CallExpression, receiver: TSESTree.Node): boolean {
  const written = patternOfSearch(call);
  const pattern = written && parsePattern(origins.of(written));
  if (pattern === undefined) return false;
  return (
    alwaysMatches(pattern) || [receiver, call.arguments[0]].some((text) => text && isOfFixedShape(origins.of(text)))
  );
}

/** `Object.prototype.toString.call(x)` and `process.version` always have one shape, and a pattern is written to fit. */
function isOfFixedShape(text: TSESTree.Node): boolean {
  if (dottedName(text) === 'process.version') return true;
  const callee = text.type === 'CallExpression' ? unwrap(text.callee) : undefined;
  return callee?.type === 'MemberExpression' && lastName(callee) === 'call' && lastName(callee.object) === 'toString';
}
