// Finds what a function relies on by running it with a doubt on each parameter and on each member of one. Where the
// engine would report such a doubt, nothing has tested the value.
import type { TSESTree } from '@typescript-eslint/utils';
import { enclosing } from '../../ast/enclosing';
import type { FunctionNode } from '../../ast/functions';
import { nextLink } from '../../ast/links';
import { dottedName, lastName } from '../../ast/names';
import { encloses } from '../../ast/node-types';
import { staticName } from '../../ast/static-name';
import { mentionsIn } from '../correlation/mentions';
import { FunctionAnalysis } from '../engine/function-analysis';
import { parametersOf } from '../project/outline';
import type { Cause, Doubt } from '../state/doubt';
import { NIL } from '../state/kinds';
import { latestOf } from '../state/trail';
import type { Need } from '../summaries/summary';
import { THIS } from '../syntax/bindings';
import { callTaking } from '../syntax/callee';
import type { Finding, Read, View } from '../view/view';
import { placeOf } from './other-files';

/** They run their callback at each first render, or for each element. */
const RENDERING = /^use(?:Memo|Effect|LayoutEffect)$/;
const ITERATING = /^(?:map|flatMap|forEach|filter|find|findIndex|some|every|reduce)$/;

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

export function probeOfParameter(func: FunctionNode, parameter: TSESTree.Node): Doubt | undefined {
  const position = parametersOf(func.params).indexOf(parameter as TSESTree.Parameter);
  return position < 0 || parameter.type === 'RestElement' ? undefined : probe(parameter, position);
}

/** `{ tags }` among the parameters, `props.tags`, `const { tags } = props`, and `this.props.tags` in `render`. */
export function probeOfMember({ file }: View, func: FunctionNode, { node, object, name }: Read): Doubt | undefined {
  if (name === undefined) return undefined;
  const params = parametersOf(func.params);
  if (params.length === 0) return dottedName(object) === 'this.props' ? probe(node, 0, name) : undefined;
  const binding = object.type === 'Identifier' ? file.bindings.of(object) : undefined;
  const declared = binding?.isConstant ? binding.definition?.name : object;
  const position = params.findIndex(
    (one) => one === declared || (one.type === 'AssignmentPattern' && one.left === declared),
  );
  return position < 0 ? undefined : probe(node, position, name);
}

export function needsIn(analysis: FunctionAnalysis): Need[] {
  const needs = new Map<string, Need>();
  const func = analysis.frame.graph.node;
  for (const { frame, findings } of [analysis, ...callbacksOf(analysis)]) {
    for (const finding of [...findings.values()].flat()) {
      const need = needOf(frame, func, finding);
      const key = `${need?.parameter} ${need?.member}`;
      const known = needs.get(key);
      if (need && (!known || (need.isCertain && !known.isCertain))) needs.set(key, need);
    }
  }
  return [...needs.values()];
}

/** `rows.map((row) => row[column.key])`, `useEffect(() => { load(user.id); })` */
function callbacksOf({ frame }: FunctionAnalysis): FunctionAnalysis[] {
  const { file, captures, inquiry } = frame;
  const callbacks = [...captures].filter(([callback, { liveness }]) => {
    const name = takerOf(callback);
    return liveness === 'live' && (RENDERING.test(name) || ITERATING.test(name));
  });
  return callbacks.map(([callback]) => new FunctionAnalysis(file, file.graphs.of(callback), { frame }, inquiry));
}

function takerOf(callback: TSESTree.Node): string {
  const call = callTaking(callback);
  return call ? lastName(call.callee) : '';
}

function needOf(view: View, func: TSESTree.Node, { subject, doubt, trail, need: further }: Finding): Need | undefined {
  const { file, graph } = view;
  if (!isProbe(doubt.cause) || isExcused(subject, func)) return undefined;
  // `if (typeof options === 'function') done = options;  done()`: it is not the argument on every path.
  if (doubt.forks && (subject.type !== 'Identifier' || !file.bindings.of(subject).isConstant)) return undefined;
  const taker = graph.node === func ? undefined : callTaking(graph.node);
  // A callback starts under its callee, as `rows.map` or `React.memo`, which is no condition.
  const callees: unknown[] = [taker?.callee, callTaking(func)?.callee];
  const conditions = latestOf(trail).flatMap(({ node }) => (callees.includes(node) ? [] : node));
  if (looksAtArguments(view, func, conditions)) return undefined;

  const { given } = doubt.cause;
  const declared = doubt.node.type === 'AssignmentPattern' ? doubt.node.left : doubt.node;
  return {
    ...given,
    name: given.member ?? (declared.type === 'Identifier' ? declared.name : ''),
    nil: doubt.nil & (further?.nil ?? NIL),
    place: further?.place ?? placeOf(file, subject),
    link: further?.link ?? linkAfter(subject),
    isCertain:
      conditions.length === 0 && further?.isCertain !== false && (!taker || RENDERING.test(takerOf(graph.node))),
  };
}

/** A use in a `try` that has a `catch`, or in a default that another argument spares: `(shape, size = shape.size)`. */
function isExcused(subject: TSESTree.Node, func: TSESTree.Node): boolean {
  const excuses = (node: TSESTree.Node): boolean =>
    node.type === 'TryStatement'
      ? node.handler !== null && encloses(node.block, subject)
      : node.type === 'AssignmentPattern' && encloses(node.right, subject);
  return enclosing(subject, (node) => node === func || excuses(node)) !== func;
}

function linkAfter(subject: TSESTree.Node): string {
  const link = nextLink(subject);
  return link && link.type !== 'MemberExpression' ? '()' : ((link && staticName(link)) ?? '[]');
}

/** `if (mode === 'put') row.save()`: a caller that has no row is likely to ask for another mode. */
function looksAtArguments(view: View, func: TSESTree.Node, conditions: readonly TSESTree.Node[]): boolean {
  if (conditions.length === 0) return false;
  const { file, paths } = view;
  const variables = file.sourceCode.getScope(func).variables.filter(({ defs }) => defs[0]?.type === 'Parameter');
  const given = variables.flatMap(({ identifiers: [name] }) => (name && paths.of(name)?.signature) ?? []);
  given.push(`${paths.root(THIS).signature}.props/`);
  const mentioned = conditions.flatMap((node) => mentionsIn(view, node).all);
  return mentioned.some((signature) => given.some((parameter) => signature.startsWith(parameter)));
}
