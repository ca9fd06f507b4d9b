// `document.querySelector('.menu').hidden`, `element.parentNode.removeChild(element)`
import { KEYED } from '../models/collections';
import type { Cause } from '../state/doubt';
import { NULL } from '../state/kinds';
import { searches } from '../view/search';
import type { Source } from '../view/source';

const kind = 'DOM';
const NO_SUCH_NODE: Cause = {
  kind,
  reason: '{code} on line {line} is null when there is no such node',
  evidence: 'weak',
  settledBy: ['*'],
};

const NULLABLE_MEMBERS: ReadonlySet<string | undefined> = new Set([
  ...['parentNode', 'parentElement', 'offsetParent', 'activeElement', 'relatedTarget'],
  ...['firstChild', 'lastChild', 'firstElementChild', 'lastElementChild'],
  ...['nextSibling', 'previousSibling', 'nextElementSibling', 'previousElementSibling'],
  ...['shadowRoot', 'contentDocument', 'contentWindow', 'anchorNode', 'focusNode'],
]);

const LOOKUP = { nil: NULL, when: 'when nothing matches', arity: [1, 1], evidence: 'weak' } as const;
const WINDOW = { ...LOOKUP, receiver: { name: /^window$/ } };

export default {
  rank: 2,
  ...searches(kind, [
    { ...LOOKUP, ...KEYED, owner: 'Element#', methods: ['getAttribute'], settledBy: ['()'] },
    { ...LOOKUP, methods: ['getElementById', 'querySelector', 'closest', 'namedItem'] },
    { ...LOOKUP, methods: ['elementFromPoint'], arity: [2, 2] },
    { ...WINDOW, owner: 'window.', methods: ['open'], when: 'when it is blocked', arity: [0, 3] },
    { ...WINDOW, methods: ['prompt'], when: 'when it is cancelled', arity: [0, 2], isGlobal: true },
  ]),
  member: (_view, { node, field }) =>
    NULLABLE_MEMBERS.has(field) ? { cause: NO_SUCH_NODE, node, nil: NULL, inputs: [node] } : undefined,
} satisfies Source;
