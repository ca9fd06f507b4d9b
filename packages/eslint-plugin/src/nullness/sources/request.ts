// What the other side may leave out: `req.headers.authorization.split(' ')`, `searchParams.get('q').trim()`
import { dottedName } from '../../ast/names';
import { KEYED } from '../models/collections';
import type { Cause } from '../state/doubt';
import { NULL, UNDEFINED } from '../state/kinds';
import { searches } from '../view/search';
import type { Source } from '../view/source';

const kind = 'request';
const NOT_SENT: Cause = {
  kind,
  reason: '{code} on line {line} is undefined when the client does not send it',
  evidence: 'weak',
};

const GET = { ...KEYED, methods: ['get'], nil: NULL, evidence: 'strong' } as const;
const WEAK_GET = { ...GET, nil: UNDEFINED, evidence: 'weak' } as const;

export default {
  ...searches(kind, [
    { ...GET, owner: 'Headers#', receiver: { makers: ['Headers', 'headers'], name: /^headers$|Headers$/ } },
    {
      ...GET,
      receiver: {
        makers: ['URLSearchParams', 'FormData', 'formData', 'useSearchParams'],
        name: /^(?:searchParams|urlParams|formData)$/,
      },
    },
    { ...WEAK_GET, owner: 'cookies.', receiver: { makers: ['cookies'], name: /^cookie(?:s|Store)$/ } },
    { ...WEAK_GET, owner: 'request.', methods: ['get', 'header'], receiver: { name: /^req(?:uest)?$/ } },
    { ...WEAK_GET, owner: 'XMLHttpRequest#', methods: ['getResponseHeader'], nil: NULL },
  ]),
  member(_view, { node, object, field }) {
    if (!field || object.type !== 'MemberExpression' || /^(?:get|has|set|host)$/.test(field)) return undefined;
    const isSent = /(?:^|\.)req(?:uest)?\.(?:headers|query|cookies)$/.test(dottedName(object) ?? '');
    return isSent ? { cause: NOT_SENT, node, nil: UNDEFINED, inputs: [node] } : undefined;
  },
} satisfies Source;
