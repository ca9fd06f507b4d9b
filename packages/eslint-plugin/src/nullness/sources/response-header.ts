// `response.headers.etag.slice(1, -1)`: a server, or a proxy before it, may leave any header out.
import type { TSESTree } from '@typescript-eslint/utils';
import { lastName } from '../../ast/names';
import type { Cause } from '../state/doubt';
import { UNDEFINED } from '../state/kinds';
import { readsOf } from '../view/leads';
import type { Source } from '../view/source';

const NOT_SENT: Cause = {
  kind: 'response header',
  reason: '{code} on line {line} is undefined when the server does not send it',
  evidence: 'strong',
  escapesTypes: true,
  settledBy: ['hasOwnProperty', 'hasOwn', 'in', '()'],
};

export default {
  leads: (view) => readsOf(view, 'headers', isResponse),
  member(_view, { node, object, field }) {
    const isHeader = field !== undefined && !/^(?:get|has|set|length|size)$/.test(field);
    return isHeader && object.type === 'MemberExpression' && lastName(object) === 'headers' && isResponse(object.object)
      ? { cause: NOT_SENT, node, nil: UNDEFINED, inputs: [node] }
      : undefined;
  },
} satisfies Source;

function isResponse(node: TSESTree.Node): boolean {
  return /^(?:res|resp|response)$|[a-z]Res(?:ponse)?$/.test(lastName(node));
}
