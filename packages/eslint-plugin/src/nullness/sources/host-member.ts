// What a host or a library provides only at times: `window.opener.postMessage(token)`, `useLocation().state.from`
import { lastName } from '../../ast/names';
import type { Cause } from '../state/doubt';
import { NIL } from '../state/kinds';
import type { Source } from '../view/source';

/** By the member: the name of its owner, or of the call that gives the owner, and when it is missing. */
const MEMBERS: ReadonlyMap<string | undefined, readonly [owner: string, when: string]> = new Map([
  ['opener', ['window', 'unless another page has opened this one']],
  ['activeTextEditor', ['window', 'while no editor has the focus']],
  ['workspaceFolders', ['workspace', 'while no folder is open']],
  ['state', ['useLocation', 'when the page is opened by its address']],
]);

export default {
  rank: 6,
  member({ file }, { node, object, field }) {
    const [owner, when] = MEMBERS.get(field) ?? [];
    const origin = owner && file.origins.of(object);
    if (!origin || lastName(origin.type === 'CallExpression' ? origin.callee : origin) !== owner) return undefined;
    const reason = `{code} on line {line} is missing ${when}`;
    const cause: Cause = { kind: 'host member', reason, evidence: 'weak', eitherNil: true, settledBy: ['*'] };
    return { cause, node, nil: NIL, inputs: [object] };
  },
} satisfies Source;
