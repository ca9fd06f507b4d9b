// `document.querySelector('.menu').hidden`, `element.nextElementSibling.focus()`
// Code that steps to a parent or a child mostly knows the markup, so only the steps that depend on the user are here.
import type { TSESTree } from '@typescript-eslint/utils';
import { nextLink } from '../../ast/links';
import { lastName } from '../../ast/names';
import { staticString } from '../../ast/static-name';
import { KEYED } from '../models/collections';
import type { Cause } from '../state/doubt';
import { NULL } from '../state/kinds';
import { searches } from '../view/search';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';

const kind = 'DOM';
const NO_SUCH_NODE: Cause = {
  kind,
  reason: '{code} on line {line} is null when there is no such node',
  evidence: 'weak',
  lookup: kind,
  settledBy: ['*'],
};

const NULLABLE_MEMBERS: ReadonlySet<string | undefined> = new Set([
  ...['relatedTarget', 'shadowRoot', 'anchorNode', 'focusNode'],
  ...['nextSibling', 'previousSibling', 'nextElementSibling', 'previousElementSibling'],
]);

const LOOKUP = { nil: NULL, when: 'when nothing matches', arity: [1, 1], evidence: 'weak', lookup: kind } as const;
const WINDOW = { ...LOOKUP, receiver: { name: /^window$/ } };

export default {
  rank: 2,
  ...searches(kind, [
    { ...LOOKUP, ...KEYED, owner: 'Element#', methods: ['getAttribute'], settledBy: ['()'], cannotMiss: isSelectedBy },
    { ...LOOKUP, methods: ['getElementById', 'querySelector', 'namedItem'], cannotMiss: isOwnMarkup },
    { ...LOOKUP, methods: ['closest'], receiver: { name: /^target$/ } },
    { ...LOOKUP, methods: ['elementFromPoint'], arity: [2, 2] },
    { ...WINDOW, owner: 'window.', methods: ['open'], when: 'when it is blocked', arity: [0, 3] },
    { ...WINDOW, methods: ['prompt'], when: 'when it is cancelled', arity: [0, 2], isGlobal: true },
  ]),
  member: (_view, { node, field }) =>
    NULLABLE_MEMBERS.has(field) || (field === 'parentNode' && isRemoval(node))
      ? { cause: NO_SUCH_NODE, node, nil: NULL, inputs: [node] }
      : undefined,
} satisfies Source;

/** `element.parentNode.removeChild(element)`, which throws the second time. */
function isRemoval(parent: TSESTree.Node): boolean {
  const link = nextLink(parent);
  return link !== undefined && lastName(link) === 'removeChild';
}

/** `dialog.querySelector('input')`, or an id that the file writes into its markup: the code looks at what it has made. */
function isOwnMarkup({ sourceCode }: SourceFile, call: TSESTree.CallExpression, receiver: TSESTree.Node): boolean {
  const selector = (call.arguments[0] && staticString(call.arguments[0])) ?? '';
  if (lastName(receiver) !== 'document' || /^(?:html|head|body)$/.test(selector)) return true;
  return ['"', "'"].some((quote) => sourceCode.text.includes(`id=${quote}${selector.replace(/^#/, '')}${quote}`));
}

/** `getAttribute('data-seat')` in a file that selects elements by `[data-seat]`. */
function isSelectedBy({ sourceCode }: SourceFile, call: TSESTree.CallExpression): boolean {
  const name = call.arguments[0] && staticString(call.arguments[0]);
  return name !== undefined && sourceCode.text.includes(`[${name}`);
}
