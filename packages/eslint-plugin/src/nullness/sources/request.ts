// What the other side may leave out: `req.headers.authorization.split(' ')`, `searchParams.get('q').trim()`
import type { TSESTree } from '@typescript-eslint/utils';
import { dottedName, lastName } from '../../ast/names';
import { staticString } from '../../ast/static-name';
import { KEYED } from '../models/collections';
import type { Cause } from '../state/doubt';
import { NULL, UNDEFINED } from '../state/kinds';
import { memoizedInFile } from '../syntax/memo';
import { readsOf } from '../view/leads';
import { searches } from '../view/search';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';

const kind = 'request';
const UP_TO_THE_CLIENT: Cause = {
  kind,
  reason: '{code} on line {line} is undefined when the client does not send it',
  evidence: 'strong',
  escapesTypes: true,
  settledBy: ['hasOwnProperty', 'hasOwn', 'in', '()'],
};
/** Middleware often checks these before the handler runs. */
const NOT_SENT: Cause = { ...UP_TO_THE_CLIENT, evidence: 'weak' };
const NOT_IN_BODY: Cause = { ...NOT_SENT, lookup: 'body', settledBy: ['*'] };

const checksBodies = memoizedInFile(({ sourceCode }: SourceFile) =>
  /[vV]alidat|\b(?:[jJ]oi|zod|yup|celebrate|ajv)\b/.test(sourceCode.text),
);

const UPLOADS = new Map([
  ['file', UP_TO_THE_CLIENT],
  ['files', NOT_SENT],
]);

const REQUEST = /^req(?:uest)?$/;
const GET = { ...KEYED, methods: ['get'], nil: NULL, evidence: 'strong' } as const;
const WEAK_GET = { ...GET, nil: UNDEFINED, evidence: 'weak' } as const;

const getters = searches(kind, [
  { ...GET, owner: 'Headers#', receiver: { makers: ['Headers', 'headers'] } },
  // It may be a `Map`, which gives undefined.
  { ...GET, owner: 'Headers#', receiver: { name: /^headers$|Headers$/ }, eitherNil: true },
  {
    ...GET,
    receiver: {
      makers: ['URLSearchParams', 'FormData', 'formData', 'useSearchParams'],
      name: /^(?:searchParams|urlParams|formData)$/,
    },
  },
  { ...WEAK_GET, owner: 'cookies.', receiver: { makers: ['cookies'], name: /^cookie(?:s|Store)$/ } },
  {
    ...GET,
    nil: UNDEFINED,
    owner: 'request.',
    methods: ['get', 'header'],
    receiver: { name: REQUEST },
    takes: namesHeader,
  },
  { ...WEAK_GET, owner: 'XMLHttpRequest#', methods: ['getResponseHeader'], nil: NULL },
]);

export default {
  ...getters,
  leads: (view) => [
    ...getters.leads(view),
    ...(/\breq(?:uest)?\b/.test(view.file.sourceCode.text) ? ['headers', 'file'] : []).flatMap((field) =>
      readsOf(view, field, (object) => REQUEST.test(lastName(object))),
    ),
  ],
  member({ file }, { node, object, field }) {
    const cause = field && causeOf(file, object, field);
    return cause ? { cause, node, nil: UNDEFINED, inputs: [node] } : undefined;
  },
} satisfies Source;

function causeOf(file: SourceFile, object: TSESTree.Node, field: string): Cause | undefined {
  // Multer leaves `file` out if none is sent. Some parsers of uploads always make `files`.
  if (object.type === 'Identifier') return REQUEST.test(object.name) ? UPLOADS.get(field) : undefined;
  if (object.type !== 'MemberExpression' || !REQUEST.test(lastName(object.object)) || !dottedName(object))
    return undefined;
  if (/^(?:get|has|set|host|length)$/.test(field)) return undefined;
  const part = lastName(object);
  if (part === 'headers') return UP_TO_THE_CLIENT;
  if (part === 'body') return lastName(object.object) === 'req' && !checksBodies(file) ? NOT_IN_BODY : undefined;
  // Next.js puts the `[id]` of a file's name into the query.
  const { filename } = file;
  const isInPath = filename.includes(`[${field}]`) || filename.includes(`...${field}]`);
  return part === 'cookies' || (part === 'query' && !isInPath) ? NOT_SENT : undefined;
}

/** `request.get(url)` is an HTTP client. */
function namesHeader(_file: SourceFile, argument: TSESTree.Node): boolean {
  return /^(?!host$)[\w-]+$/i.test(staticString(argument) ?? '');
}
