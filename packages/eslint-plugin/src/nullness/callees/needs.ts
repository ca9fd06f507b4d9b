// Finds what a function relies on by running it with a doubt on each parameter and on each member of one. Where the
// engine would report such a doubt, nothing has tested the value.
import type { TSESTree } from '@typescript-eslint/utils';
import { enclosing } from '../../ast/enclosing';
import type { FunctionNode } from '../../ast/functions';
import { nextLink } from '../../ast/links';
import { dottedName } from '../../ast/names';
import { encloses } from '../../ast/node-types';
import { staticName } from '../../ast/static-name';
import { mentionsIn } from '../correlation/mentions';
import type { FunctionAnalysis } from '../engine/function-analysis';
import { parametersOf } from '../project/outline';
import type { Cause, Doubt } from '../state/doubt';
import { NIL } from '../state/kinds';
import { latestOf } from '../state/trail';
import { ALWAYS, BY_ARGUMENTS, BY_STATE, type Need, type Reach } from '../summaries/summary';
import { THIS } from '../syntax/bindings';
import type { Finding, Read, View } from '../view/view';
import { placeOf } from './other-files';

interface Probe extends Cause {
  readonly given: Pick<Need, 'parameter' | 'member'>;
}

function probe(node: TSESTree.Node, parameter: number, member?: string): Doubt {
  const cause: Probe = { kind: 'probe', reason: '', evidence: 'strong', given: { parameter, member } };
  return { cause, node, nil: NIL };
}

export function isProbe(cause: Cause): cause is Probe {
  return 'given' in cause;
}

export function probeOfParameter({ graph }: View, parameter: TSESTree.Node): Doubt | undefined {
  const position = parametersOf((graph.node as FunctionNode).params).indexOf(parameter as TSESTree.Parameter);
  return position < 0 || parameter.type === 'RestElement' ? undefined : probe(parameter, position);
}

/** `{ tags }` among the parameters, `props.tags`, `const { tags } = props`, and `this.props.tags` in `render`. */
export function probeOfMember({ file, graph }: View, { node, object, name }: Read): Doubt | undefined {
  if (name === undefined) return undefined;
  const params = parametersOf((graph.node as FunctionNode).params);
  if (params.length === 0) return dottedName(object) === 'this.props' ? probe(node, 0, name) : undefined;
  const binding = object.type === 'Identifier' ? file.bindings.of(object) : undefined;
  const declared = binding?.isConstant ? binding.definition?.name : object;
  const position = params.findIndex(
    (one) => one === declared || (one.type === 'AssignmentPattern' && one.left === declared),
  );
  return position < 0 ? undefined : probe(node, position, name);
}

export function needsIn({ frame, findings }: FunctionAnalysis): Need[] {
  const needs = new Map<string, Need>();
  for (const [{ handler }, inStep] of findings) {
    let catcher = handler;
    while (catcher && catcher.kind !== 'catch') catcher = catcher.outer;
    for (const finding of catcher ? [] : inStep) {
      const need = needOf(frame, finding);
      const key = `${need?.parameter} ${need?.member}`;
      if (need && need.reached < (needs.get(key)?.reached ?? Infinity)) needs.set(key, need);
    }
  }
  return [...needs.values()];
}

function needOf(view: View, finding: Finding): Need | undefined {
  const { subject, doubt, need: further } = finding;
  if (!isProbe(doubt.cause)) return undefined;
  const { file } = view;
  // `if (typeof options === 'function') done = options;  done()`: it is not the argument on every path.
  const isReplaced = doubt.forks && (subject.type !== 'Identifier' || !file.bindings.of(subject).isConstant);
  if (isReplaced) return undefined;
  const { given } = doubt.cause;
  const declared = doubt.node.type === 'AssignmentPattern' ? doubt.node.left : doubt.node;
  const name = given.member ?? (declared.type === 'Identifier' ? declared.name : '');
  const reached = Math.max(reachOf(view, finding), further?.reached ?? ALWAYS) as Reach;
  const nil = doubt.nil & (further?.nil ?? NIL);
  return {
    ...given,
    name,
    nil,
    reached,
    place: further?.place ?? placeOf(file, subject),
    link: further?.link ?? linkAfter(subject),
  };
}

function linkAfter(subject: TSESTree.Node): string {
  const link = nextLink(subject);
  return link && link.type !== 'MemberExpression' ? '()' : ((link && staticName(link)) ?? '[]');
}

function reachOf(view: View, { trail, subject }: Finding): Reach {
  const { file, graph, paths } = view;
  // `function draw(shape, size = shape.size)`
  const outer = enclosing(subject, (node) => node === graph.node || node.type === 'AssignmentPattern');
  if (outer?.type === 'AssignmentPattern' && encloses(outer.right, subject)) return BY_ARGUMENTS;
  const conditions = latestOf(trail);
  if (conditions.length === 0) return ALWAYS;
  const variables = file.sourceCode.getScope(graph.node).variables.filter(({ defs }) => defs[0]?.type === 'Parameter');
  const given = variables.flatMap(({ identifiers: [name] }) => (name && paths.of(name)?.signature) ?? []);
  given.push(paths.named(paths.root(THIS), 'props')?.signature ?? '');
  const mentioned = conditions.flatMap(({ node }) => mentionsIn(view, node).all);
  return mentioned.some((signature) => given.some((parameter) => signature.startsWith(parameter)))
    ? BY_ARGUMENTS
    : BY_STATE;
}
