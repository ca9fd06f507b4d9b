// `const { data } = useQuery(…); return data.crew;`: TanStack Query, SWR, Apollo and their kin start with no data.
import type { TSESTree } from '@typescript-eslint/utils';
import { lastName } from '../../ast/names';
import { contains } from '../../ast/walk';
import { importedAs } from '../../ast/imported';
import { mentionsIn } from '../correlation/mentions';
import type { Cause } from '../state/doubt';
import { UNDEFINED } from '../state/kinds';
import { latestOf } from '../state/trail';
import { phaseOf } from '../syntax/react';
import { readsOf } from '../view/leads';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';
import type { Finding, View } from '../view/view';

const NOT_LOADED: Cause = {
  kind: 'query data',
  reason: 'the query on line {line} has no data while it loads, or when it fails',
  evidence: 'strong',
  eitherNil: true,
};
const FAILED: Cause = {
  ...NOT_LOADED,
  reason: 'the query on line {line} has no data when it fails, and only its loading is checked',
};

const LIBRARIES = /^(?:swr(?:\/\w+)?|react-query|@tanstack\/react-query|@apollo\/(?:client(?:\/react)?|react-hooks))$/;
const HOOKS = /^use(?:SWR(?:Immutable|Infinite)?|(?:Infinite)?Query)$/;
const STARTS_FILLED = /^(?:initialData|placeholderData|fallbackData|suspense)$/;
const LOADING = /^(?:is)?(?:loading|pending|fetching|validating)$/i;
const FAILURE = /^(?:is)?error$/i;

export default {
  leads: (view) =>
    /use(?:SWR|\w*Query)/.test(view.file.sourceCode.text)
      ? readsOf(view, 'data', (object) => startsEmpty(view.file, view.file.origins.of(object)))
      : [],
  rank: 2,
  member({ file }, { object, field }) {
    const query = field === 'data' ? file.origins.of(object) : undefined;
    return query && startsEmpty(file, query) ? { cause: NOT_LOADED, node: query, nil: UNDEFINED } : undefined;
  },
  weigh(view, finding) {
    const { doubt, subject } = finding;
    if (doubt.cause !== NOT_LOADED) return finding;
    if (phaseOf(subject, doubt.node) === 'later') return undefined;
    const asked = new Set(statusesAsked(view, finding));
    if (asked.has('other') || (asked.has('loading') && asked.has('failure'))) return undefined;
    if (asked.has('loading')) return { ...finding, doubt: { ...doubt, cause: FAILED } };
    return isConfiguredElsewhere(doubt.node) ? undefined : finding;
  },
} satisfies Source;

function startsEmpty({ sourceCode }: SourceFile, call: TSESTree.Node): boolean {
  if (call.type !== 'CallExpression' || !HOOKS.test(lastName(call.callee))) return false;
  if (!LIBRARIES.test(importedAs(call.callee, sourceCode)?.source ?? '')) return false;
  return !contains(call.arguments, sourceCode, (node) => node.type === 'Identifier' && STARTS_FILLED.test(node.name));
}

/** `useSWR(key)` takes its fetcher from an `SWRConfig`, which may hold the first data too. */
function isConfiguredElsewhere(query: TSESTree.Node): boolean {
  return (
    query.type === 'CallExpression' &&
    query.arguments.length === 1 &&
    /SWR/.test(lastName(query.callee)) &&
    !asksForStatus(query)
  );
}

function asksForStatus({ parent }: TSESTree.CallExpression): boolean {
  return parent.type === 'VariableDeclarator' && parent.id.type === 'ObjectPattern' && parent.id.properties.length > 1;
}

/** What the conditions on the way to a use ask about. Any `other` one may imply that the data is there. */
function statusesAsked(view: View, { trail, subject }: Finding): ('loading' | 'failure' | 'other')[] {
  const own = mentionsIn(view, subject).written;
  return latestOf(trail).flatMap(({ node, outcome }) => {
    if (mentionsIn(view, node).written.every((signature) => own.includes(signature))) return [];
    const name = outcome === false ? keyOf(view.file, node) : '';
    return LOADING.test(name) ? 'loading' : FAILURE.test(name) ? 'failure' : 'other';
  });
}

/** `isLoading` for `query.isLoading`, and for `busy` after `const { isLoading: busy } = …`. */
function keyOf({ bindings }: SourceFile, node: TSESTree.Node): string {
  const declared = node.type === 'Identifier' ? bindings.of(node).definition?.name.parent : undefined;
  return lastName(declared?.type === 'Property' ? declared.key : node);
}
