// Functions of well-known libraries that give nil: `_.last(rows).id`, `$(link).attr('href').split('#')`
import type { TSESTree } from '@typescript-eslint/utils';
import { staticString } from '../../ast/static-name';
import { NIL, NULL, UNDEFINED } from '../state/kinds';
import { searches } from '../view/search';
import type { SourceFile } from '../view/source-file';

const NOTHING_FOUND = { nil: UNDEFINED, evidence: 'weak', lookup: 'library', settledBy: ['*'] } as const;
const LODASH = { ...NOTHING_FOUND, owner: '_.', receiver: { name: /^(?:_|lodash)$/ } };
const JQUERY = { ...NOTHING_FOUND, owner: 'jQuery#', receiver: { makers: ['$', 'jQuery'] } };
const INVALID = { ...NOTHING_FOUND, nil: NULL, when: 'for text that it cannot read', arity: [1, 2] } as const;

export default searches('library', [
  { ...LODASH, methods: ['get'], when: 'when the path is missing', arity: [2, 2] },
  { ...LODASH, methods: ['get'], nil: NULL, when: 'when the path is missing', arity: [3, 3], where: hasNullFallback },
  {
    ...LODASH,
    methods: ['first', 'head', 'last', 'maxBy', 'minBy', 'sample'],
    when: 'for an empty list',
    arity: [1, 2],
  },
  { ...JQUERY, methods: ['attr'], when: 'when the attribute or the element is missing', arity: [1, 1] },
  {
    ...JQUERY,
    methods: ['offset', 'position'],
    when: 'when nothing is selected',
    arity: [0, 0],
    cannotMiss: wrapsElement,
  },
  { ...INVALID, owner: 'semver.', methods: ['coerce', 'parse', 'clean', 'minVersion'], receiver: { name: /^semver$/ } },
  { ...INVALID, owner: 'jwt.', methods: ['decode'], receiver: { name: /^(?:jwt|jsonwebtoken)$/ } },
  {
    ...NOTHING_FOUND,
    nil: NIL,
    eitherNil: true,
    owner: 'yaml.',
    methods: ['load', 'safeLoad', 'parse'],
    when: 'for an empty document',
    arity: [1, 2],
    receiver: { name: /^(?:js_?)?yaml$/i },
  },
  {
    ...INVALID,
    owner: 'BrowserWindow.',
    methods: ['getFocusedWindow', 'fromId'],
    when: 'when there is no such window',
    arity: [0, 1],
    receiver: { name: /^BrowserWindow$/ },
  },
]);

/** `_.get(user, 'address', null)` */
function hasNullFallback({ origins }: SourceFile, { arguments: [, , fallback] }: TSESTree.CallExpression): boolean {
  return fallback !== undefined && origins.isNilLiteral(fallback);
}

/** `$(this)`, or `$('#page')`, which is a fixed part of the page. */
function wrapsElement({ origins }: SourceFile, _call: TSESTree.Node, receiver: TSESTree.Node): boolean {
  const made = origins.of(receiver);
  const [given] = made.type === 'CallExpression' ? made.arguments : [];
  return given !== undefined && (given.type === 'ThisExpression' || /^#[\w-]+$/.test(staticString(given) ?? ''));
}
