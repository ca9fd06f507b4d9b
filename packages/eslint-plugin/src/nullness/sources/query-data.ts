// `const { data } = useQuery(…); return data.crew;`: TanStack Query, SWR, Apollo and their kin start with no data.
import type { TSESTree } from '@typescript-eslint/utils';
import { nextLink } from '../../ast/links';
import { lastName } from '../../ast/names';
import { encloses } from '../../ast/node-types';
import { contains } from '../../ast/walk';
import { targetOf } from '../callees/targets';
import { mentionsIn } from '../correlation/mentions';
import { weakened, type Cause } from '../state/doubt';
import { UNDEFINED } from '../state/kinds';
import { latestOf } from '../state/trail';
import { plainTestsIn } from '../syntax/plain-tests';
import { FAILURE, isOfLibrary, isQuery, LOADING, partsTakenFrom, passesDataOn } from '../syntax/query-hooks';
import { functionAround, phaseOf } from '../syntax/react';
import { usesOfValues } from '../syntax/value-uses';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';
import type { Finding, View } from '../view/view';

type Query = TSESTree.CallExpression;
type Status = 'loading' | 'failure' | 'prop' | 'other';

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

export default {
  leads({ file }) {
    const { calls } = file.outline;
    return /\buse[A-Z]/.test(file.sourceCode.text) && /\bdata\b/.test(file.sourceCode.text)
      ? calls.flatMap((call) => (isQuery(file, call) ? leadsOf(file, call) : []))
      : [];
  },
  rank: 2,
  member({ file }, { object, field }) {
    const query = field === 'data' ? file.origins.of(object) : undefined;
    return query && isQuery(file, query) ? { cause: NOT_LOADED, node: query, nil: UNDEFINED } : undefined;
  },
  weigh(view, finding) {
    const { file } = view;
    const { doubt, subject } = finding;
    if (doubt.cause !== NOT_LOADED) return finding;
    const query = doubt.node as Query;
    if (phaseOf(subject, query) === 'later') return undefined;
    const asked = new Set(statusesAsked(view, finding));
    if (asked.has('other') || (asked.has('loading') && asked.has('failure'))) return undefined;
    const sure = asked.has('loading') ? { ...doubt, cause: FAILED } : doubt;
    // A parent may have loaded the same query before it sets the prop.
    const worded = asked.has('prop') ? weakened(sure) : sure;
    if (isOfLibrary(file, query))
      return asked.has('loading') || !isConfiguredElsewhere(query) ? { ...finding, doubt: worded } : undefined;
    // A composable of Vue gives a ref.
    if (lastName(nextLink(subject) ?? subject) === 'value') return undefined;
    return { ...finding, doubt: isTested(file, subject) || wrapsLibrary(file, query) ? worded : weakened(worded) };
  },
} satisfies Source;

/** The uses of `const { data } = query` that have no plain guard. If the result is kept whole, the component. */
function leadsOf(file: SourceFile, query: Query): TSESTree.Node[] {
  const id = query.parent.type === 'VariableDeclarator' ? query.parent.id : undefined;
  if (id?.type !== 'ObjectPattern')
    return file.outline.functions.filter((func) => encloses(functionAround(query) ?? func, func));
  const subject = id.properties[partsTakenFrom(query).indexOf('data')]?.value;
  if (subject?.type !== 'Identifier') return subject?.type === 'ObjectPattern' ? [query] : [];
  return usesOfValues(file, [], () => 0, [{ node: subject, subject, word: subject.name, nil: 0 }]);
}

/** `useSWR(key)` takes its fetcher from an `SWRConfig`, which may hold the first data too. */
function isConfiguredElsewhere(query: Query): boolean {
  return query.arguments.length === 1 && /SWR/.test(lastName(query.callee)) && partsTakenFrom(query).length < 2;
}

/** A hook of the project may start with a value of its own, but not if the component has to test for one. */
function isTested(file: SourceFile, data: TSESTree.Node): boolean {
  const binding = data.type === 'Identifier' && file.bindings.of(data);
  return plainTestsIn(file).some(
    ({ subject, isLink }) => !isLink && subject.type === 'Identifier' && file.bindings.of(subject) === binding,
  );
}

function wrapsLibrary(file: SourceFile, { callee }: Query): boolean {
  const hook = targetOf(file, callee);
  const text = hook && (hook.module ?? file.sourceCode).text.slice(hook.callable.start);
  // A function at the top level ends before the next statement that is not indented.
  return text !== undefined && passesDataOn(text.split(/\n\w/, 1)[0] ?? text);
}

/** What the conditions on the way to a use ask about. Any `other` one may imply that the data is there. */
function statusesAsked(view: View, { trail, subject, doubt }: Finding): Status[] {
  const own = mentionsIn(view, subject).written;
  return latestOf(trail).flatMap(({ node, outcome }) => {
    if (mentionsIn(view, node).written.every((signature) => own.includes(signature))) return [];
    if (isAboutOthers(view.file, node, doubt.node)) return [];
    const name = outcome === false ? keyOf(view.file, node) : '';
    if (LOADING.test(name)) return 'loading';
    return FAILURE.test(name) ? 'failure' : isOfProps(view.file, node, doubt.node) ? 'prop' : 'other';
  });
}

/** `compact`, or `widget.chart` after `const { widget } = props`. */
function isOfProps(file: SourceFile, value: TSESTree.Node, query: TSESTree.Node, hops = 4): boolean {
  let root = value.type === 'BinaryExpression' && value.right.type === 'Literal' ? value.left : value;
  while (root.type === 'MemberExpression' && !root.computed) root = root.object;
  const binding = root.type === 'Identifier' && hops > 0 ? file.bindings.of(root) : undefined;
  if (!binding?.isConstant || binding.owner !== functionAround(query)) return false;
  const { definition } = binding;
  if (definition?.type !== 'Variable') return definition?.type === 'Parameter';
  return definition.node.init !== null && isOfProps(file, definition.node.init, query, hops - 1);
}

/** `if (!ships) return null`, where `ships` comes from a second query that does not wait for this one. */
function isAboutOthers(file: SourceFile, condition: TSESTree.Node, query: TSESTree.Node): boolean {
  const { bindings, sourceCode } = file;
  const giverOf = (node: TSESTree.Node): TSESTree.Node | null | undefined => {
    const declarator = node.type === 'Identifier' ? bindings.of(node).definition?.node : undefined;
    return declarator?.type === 'VariableDeclarator' ? declarator.init : undefined;
  };
  const dependsOnIt = (node: TSESTree.Node): boolean => {
    const giver = giverOf(node);
    return giver === query || (!!giver && giver.range[0] > query.range[1] && !isQuery(file, giver));
  };
  const isIndependent = (giver: TSESTree.Node | null | undefined): boolean =>
    !!giver && giver !== query && isQuery(file, giver) && !contains(giver.arguments, sourceCode, dependsOnIt);
  const isVariable = (node: TSESTree.Node): boolean =>
    node.type === 'ThisExpression' || (node.type === 'Identifier' && !bindings.isGlobal(node));
  return !contains([condition], sourceCode, (node) => isVariable(node) && !isIndependent(giverOf(node)));
}

/** `isLoading` for `query.isLoading`, and for `busy` after `const { isLoading: busy } = …`. */
function keyOf({ bindings }: SourceFile, node: TSESTree.Node): string {
  const declared = node.type === 'Identifier' ? bindings.of(node).definition?.name.parent : undefined;
  return lastName(declared?.type === 'Property' ? declared.key : node);
}
