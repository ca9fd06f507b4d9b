// Reads what a function gives off the states at its exits.
import type { TSESTree } from '@typescript-eslint/utils';
import type { FunctionNode } from '../../ast/functions';
import { lastName } from '../../ast/names';
import { staticName, staticString } from '../../ast/static-name';
import { walk } from '../../ast/walk';
import { unwrap } from '../../ast/wrappers';
import { enumeratesCases } from '../correlation/exhaustive';
import { mentionsIn } from '../correlation/mentions';
import { isSettled } from '../correlation/settled';
import type { Frame } from '../engine/frame';
import type { FunctionAnalysis } from '../engine/function-analysis';
import { forksOf, type Doubt } from '../state/doubt';
import { ANY, UNDEFINED } from '../state/kinds';
import { latestOf, type Trail } from '../state/trail';
import type { NilExit, Outcome } from '../summaries/summary';
import { THIS } from '../syntax/bindings';
import type { Operand } from '../view/view';
import { isPrecaution, nilOfCallback, nilOfPromise, writtenNilIn } from './deferred';
import { placeOf } from './other-files';

/** The most steps of a function that is there for its result alone. */
const SHORT_LIMIT = 16;

export function outcomeIn(analysis: FunctionAnalysis): Outcome {
  const { frame } = analysis;
  const { graph, operands } = frame;
  const func = graph.node as FunctionNode;
  const exits = [...graph.returns, ...graph.ends.map((block) => ({ node: func.body, block }))];
  let kinds = analysis.tooDeep.size > 0 ? ANY : 0;
  let returned: NilExit | undefined;
  let resolved: NilExit | undefined;
  const results: Operand[] = [];
  for (const { node, block } of exits) {
    const store = analysis.exits[block.index]?.whenTrue;
    if (!store || store.liveness === 'dead') continue;
    const operand = operands.get(node);
    kinds |= operand?.value.kinds ?? UNDEFINED;
    if (store.liveness !== 'live' || frame.inquiry.about !== 'outcome') continue;
    frame.store = store;
    if (operand) results.push(operand);
    returned = better(returned, passedThrough(frame, operand ? exitWith(frame, node, operand) : bareExit(frame, node)));
    resolved = better(resolved, operand && passedThrough(frame, promised(frame, node, operand)));
  }
  if (frame.inquiry.about !== 'outcome') return { kinds, fields: [] };
  returned ??= lookupAmong(frame, results);
  if (func.async) [returned, resolved] = [undefined, better(returned, resolved)];
  resolved ??= nilOfCallback(frame, func);
  const members = nilMembers(frame, results);
  return { kinds, returned, resolved, members, fields: returned || resolved || members ? fieldsIn(frame) : [] };
}

function better(best: NilExit | undefined, exit: NilExit | undefined): NilExit | undefined {
  const weight = ({ parameter, evidence }: NilExit): number =>
    parameter !== undefined ? 0 : evidence === 'weak' ? 1 : 2;
  return !best || (exit && weight(exit) > weight(best)) ? exit : best;
}

/** `if (!id) return null;` gives nil only to a caller that passes nil. */
function passedThrough({ graph, paths, store }: Frame, exit: NilExit | undefined): NilExit | undefined {
  const parameter = (graph.node as FunctionNode).params.findIndex((one) => {
    const path = one.type === 'Identifier' ? paths.of(one) : undefined;
    return path && store.get(path)?.doubt?.cause.isTest;
  });
  return exit && parameter >= 0 ? { ...exit, parameter } : exit;
}

/** @param node A `return`, or the function's body. */
function bareExit(frame: Frame, node: TSESTree.Node): NilExit {
  const place = placeOf(frame.file, node, node.type === 'BlockStatement' ? 'end' : 'start');
  // A long procedure that returns nothing on some path mostly does so for callers that want nothing.
  const isLong = frame.graph.blocks.reduce((count, { steps }) => count + steps.length, 0) > SHORT_LIMIT;
  const evidence = isLong || enumeratesCases(frame, failedLast(frame.store.trail)) ? 'weak' : 'strong';
  return {
    nil: UNDEFINED,
    place,
    by: 'no value',
    isImplicit: node.type === 'BlockStatement',
    evidence,
    ...decidersOf(frame),
  };
}

function exitWith(
  frame: Frame,
  node: TSESTree.Node,
  operand: Operand,
  doubt = operand.value.doubt,
): NilExit | undefined {
  if (!doubt || doubt.cause.isTest || isSettled(frame, operand, doubt)) return undefined;
  if (isPrecaution(frame.file, doubt.node)) return undefined;
  // `let driver = null; … return driver;`: the program's start has seen to it.
  if (doubt.cause.evidence === 'weak' && !doubt.inputs && !doubt.cause.inferred) return undefined;
  return {
    nil: doubt.nil,
    place: placeOf(frame.file, node),
    by: 'value',
    evidence: evidenceOf(frame, doubt),
    isFromAfar: doubt.cause.staysWeak || (doubt.origin && doubt.origin.file !== frame.file.filename),
    ...decidersOf(frame, doubt),
  };
}

/** What the last condition before the exit looks at, or the search whose result it returns. */
function decidersOf(frame: Frame, doubt?: Doubt): Pick<NilExit, 'deciders' | 'paths'> {
  const last = doubt?.inputs ?? doubt?.forks?.last.conditions ?? [frame.store.trail?.node ?? []].flat();
  const paths = last.flatMap((node) => mentionsIn(frame, node).written);
  return { deciders: parametersIn(frame, last), paths: paths.filter((path) => !path.startsWith(`${THIS.id}/`)) };
}

function parametersIn(frame: Frame, nodes: readonly TSESTree.Node[]): number[] {
  const mentioned = nodes.flatMap((node) => mentionsIn(frame, node).all);
  return (frame.graph.node as FunctionNode).params.flatMap((one, position) => {
    const signature = frame.paths.of(one.type === 'AssignmentPattern' ? one.left : one)?.signature;
    return signature && mentioned.some((other) => other.startsWith(signature)) ? position : [];
  });
}

function evidenceOf(frame: Frame, doubt: Doubt): NilExit['evidence'] {
  const conditions = forksOf(doubt).flatMap((fork) => fork.conditions);
  return doubt.cause.inferred || enumeratesCases(frame, conditions) ? 'weak' : doubt.cause.evidence;
}

/** `return this.users[id]`, `return rows[0]` */
function lookupAmong(frame: Frame, results: readonly Operand[]): NilExit | undefined {
  const [only] = results;
  const node = only && unwrap(only.node);
  if (!only || node?.type !== 'MemberExpression' || !node.computed || !(only.value.kinds & UNDEFINED)) return undefined;
  if (results.length > 1 || frame.graph.blocks.length > 2 || staticString(node.property) !== undefined)
    return undefined;
  const deciders = parametersIn(frame, [node.property]);
  return { nil: UNDEFINED, place: placeOf(frame.file, node), by: 'lookup', evidence: 'weak', deciders };
}

/** `return User.findOne(query)`, `return new Promise(…)` */
function promised(frame: Frame, node: TSESTree.Node, operand: Operand): NilExit | undefined {
  const promise = unwrap(operand.node);
  const doubt = promise.type === 'CallExpression' ? frame.file.sources.resolved(frame, promise) : undefined;
  const exit = doubt ? exitWith(frame, node, operand, doubt) : nilOfPromise(frame, promise);
  return exit && { ...exit, by: 'promise' };
}

/** `if (!range) return { start: null, end: null }; … return { start, end };` */
function nilMembers({ file }: Frame, results: readonly Operand[]): Outcome['members'] {
  let members: Map<string, NilExit> | undefined;
  for (const { node } of results.length > 1 ? results : []) {
    for (const property of node.type === 'ObjectExpression' ? node.properties : []) {
      const name = property.type === 'Property' ? staticName(property) : undefined;
      const nil = property.type === 'Property' ? writtenNilIn(file, property.value) : 0;
      if (name === undefined || !nil || members?.has(name)) continue;
      (members ??= new Map()).set(name, { nil, place: placeOf(file, property), by: 'value', evidence: 'weak' });
    }
  }
  return members;
}

function fieldsIn({ file, graph }: Frame): string[] {
  const fields = new Set<string>();
  for (const node of walk([graph.node], file.sourceCode)) {
    if (node.type === 'MemberExpression' && node.object.type === 'ThisExpression') fields.add(lastName(node));
  }
  return [...fields];
}

/** The conditions at the end of a trail that did not hold. */
function failedLast(trail: Trail | undefined): TSESTree.Node[] {
  const latest = latestOf(trail);
  const held = latest.findIndex(({ outcome }) => outcome !== false);
  return latest.slice(0, held < 0 ? undefined : held).map(({ node }) => node);
}
