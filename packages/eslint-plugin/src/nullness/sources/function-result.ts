// `function owner(pet) { if (pet.isStray) return null; … }  owner(pet).name`, with `owner` in this file or another.
import type { TSESTree } from '@typescript-eslint/utils';
import type { FunctionNode } from '../../ast/functions';
import { lastName } from '../../ast/names';
import { staticString } from '../../ast/static-name';
import { unwrap, withWrappers } from '../../ast/wrappers';
import { targetsByName } from '../callees/by-name';
import { habitInFile, habitInPackage } from '../callees/callers';
import { describe } from '../callees/other-files';
import { kindsOf, outcomeOf } from '../callees/summaries';
import { isOwn, mayBeKnown, referenceTo, targetOf, type Target } from '../callees/targets';
import { mayMatter } from '../callees/worth-asking';
import type { Habit } from '../project/habits';
import type { Cause, Doubt } from '../state/doubt';
import { nameOfNil, NIL, TRUTHY, UNDEFINED } from '../state/kinds';
import type { NilExit, Outcome } from '../summaries/summary';
import { isFromRequest } from '../syntax/holdings';
import { partsBeside } from '../syntax/members';
import { callsNamed, doubtedCalls } from '../view/leads';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';
import type { Operand, View } from '../view/view';

type Call = TSESTree.CallExpression;
type Pick = (outcome: Outcome) => NilExit | undefined;

interface ResultCause extends Cause {
  /** How many calls in the package may rely on the result, beyond two for each that tests it. Nothing for any number. */
  readonly reliersAllowed?: number;
}

export default {
  rank: 3,
  leads: (view) => [
    ...doubtedCalls(view.file, view.file.outline.calls, (call) =>
      mayBeKnown(view.file, call.callee) ? doubtOfResult(view, call, undefined) : undefined,
    ),
    ...callsNamed(view.file, 'then').flatMap(({ callee, arguments: [callback] }) =>
      callback && callee.type === 'MemberExpression' && view.file.sources.resolved(view, callee.object) ? callback : [],
    ),
  ],
  result: (view, { node, args }) => doubtOfResult(view, node, args),
  // `load(id).then((row) => …)`, `load(id, (error, row) => …)`
  resolved(view, node) {
    if (node.type !== 'CallExpression' || view.inquiry.about === 'needs' || view.inquiry.about === 'kinds')
      return undefined;
    const doubt = doubtAbout(view, node, [], ({ resolved }) => resolved);
    // A callback is taken to vouch for the call that it is given to, which would settle a doubt that has inputs.
    return doubt && view.inquiry.about === 'findings'
      ? { ...doubt, inputs: undefined, receiver: undefined, decidingPaths: undefined }
      : doubt;
  },
  // `const { start } = selection();  start.key`
  member(view, { node, object, field }) {
    if (field === undefined || view.inquiry.about !== 'findings' || view.file.settings.strongOnly) return undefined;
    const origin = view.file.origins.of(object);
    const call = origin.type === 'AwaitExpression' ? unwrap(origin.argument) : origin;
    const doubt =
      call.type === 'CallExpression'
        ? doubtAbout(view, call, [], ({ members }) => members?.get(field), field)
        : undefined;
    // A test of any other member may be what tells the two results apart: `if (error) return;`
    const others = partsBeside(node) ?? [object];
    return doubt && { ...doubt, inputs: [...(doubt.inputs ?? []), ...others] };
  },
  weigh({ file }, finding) {
    const { cause, node } = finding.doubt;
    const { reliersAllowed } = cause as ResultCause;
    if (reliersAllowed === undefined || node.type !== 'CallExpression') return finding;
    if (file.settings.strongOnly) return undefined;
    const { tested, relied } = habitInPackage(file, node.callee);
    return Math.max(relied, 1) <= 2 * tested + reliersAllowed ? finding : undefined;
  },
  provedResult(view, { local, node }) {
    const { file } = view;
    if (!local || !isFixed(file, node) || file.macro.ruledBy(local.node)) return undefined;
    const { async, generator } = local.node as FunctionNode;
    if (generator || async)
      return generator || withWrappers(node).parent?.type !== 'AwaitExpression' ? TRUTHY : undefined;
    const target = isGuarded(node) ? targetOf(file, node.callee) : undefined;
    const kinds = target && kindsOf(view, target);
    return kinds && !(kinds & NIL) ? kinds : undefined;
  },
} satisfies Source;

/** @param args Nothing if any of them may be doubted. */
function doubtOfResult(view: View, node: Call, args: readonly Operand[] | undefined): Doubt | undefined {
  const { parent } = withWrappers(node);
  const isAwaited = parent?.type === 'AwaitExpression';
  if (!mayMatter(view, isAwaited ? parent : node)) return undefined;
  return doubtAbout(
    view,
    node,
    args,
    ({ returned, resolved }) => (isAwaited && resolved?.by !== 'callback' && resolved) || returned,
  );
}

function doubtAbout(
  view: View,
  node: Call,
  args: readonly Operand[] | undefined,
  pick: Pick,
  member?: string,
): Doubt | undefined {
  const { file, inquiry } = view;
  const name = lastName(node.callee);
  // A constructor that is called without `new` calls itself with it.
  if (/^[A-Z]/.test(name)) return undefined;
  const isHere = isOwn(file, node.callee);
  // `client-key` makes weak evidence strong where the client chooses the key.
  const [key] = node.arguments;
  const isAskedFor = inquiry.about === 'findings' && key !== undefined && isFromRequest(file, key);
  const isExpected =
    !isHere &&
    inquiry.about === 'findings' &&
    referenceTo(file, node.callee) !== undefined &&
    isMostlyTested(habitInFile(file, node.callee));
  if (!isHere && !isExpected && !isAskedFor && file.settings.strongOnly) return undefined;
  const known = targetOf(file, node.callee);
  const found = exitOfAll(
    view,
    node,
    known ? [known] : file.settings.strongOnly && !isAskedFor ? [] : targetsByName(file, node.callee),
    pick,
  );
  if (!found) return undefined;

  const { outcome, exit } = found;
  const passed = args?.[exit.parameter ?? -1]?.value;
  if (passed && !(passed.kinds & NIL)) return undefined;
  const isPlain = isHere && inquiry.about === 'findings' && exit.by !== 'lookup';
  if (!isPlain && exit.parameter === undefined && isChosen(file, node, exit)) return undefined;
  const isThrough = args && exit.parameter !== undefined && exit.parameter < node.arguments.length && !passed?.doubt;
  const isDeliberate = !isThrough && exit.evidence === 'strong';
  if (exit.by === 'lookup' && inquiry.about !== 'findings') return undefined;

  // Where several calls rely on a function that can run off its end, it does not.
  const isOverlooked = exit.isImplicit && (inquiry.about !== 'findings' || habitInFile(file, node.callee).relied > 1);
  const cause: ResultCause = {
    kind: isHere ? 'function result' : known ? 'result from another file' : 'method known by name',
    reason: `${name || 'the function'} ${wordsFor(exit, member)} on ${describe(file, exit.place)}`,
    evidence:
      isDeliberate && !exit.isDeferred && !isOverlooked && (isHere || (known && isExpected)) ? 'strong' : 'weak',
    settledBy: ['*'],
    ...(!isExpected && { lookup: `${name}()` }),
    staysWeak: member !== undefined || exit.isFromAfar,
    // A member is tested apart from the call, where no habit is counted.
    reliersAllowed:
      (isPlain && isDeliberate) || isExpected || isAskedFor || member !== undefined
        ? undefined
        : isDeliberate
          ? 3
          : Number(isPlain),
  };
  const callee = unwrap(node.callee);
  const receiver = callee.type === 'MemberExpression' ? view.paths.of(callee.object)?.signature : undefined;
  const fields = receiver === undefined ? [] : outcome.fields.map((field) => `${receiver}.${field}/`);
  const decidingPaths = isHere ? [...fields, ...(exit.paths ?? [])] : fields;
  return { cause, node, origin: exit.place, nil: exit.nil, inputs: node.arguments, receiver, decidingPaths };
}

function isMostlyTested({ tested, relied }: Habit): boolean {
  return tested > 0 && tested >= relied;
}

/** Nothing unless every function that the call may run gives nil. */
function exitOfAll(
  view: View,
  node: Call,
  targets: readonly Target[],
  pick: Pick,
): { outcome: Outcome; exit: NilExit } | undefined {
  let first;
  for (const target of targets) {
    const outcome = outcomeOf(view, target);
    const exit = outcome && pick(outcome);
    if (!exit || (exit.by !== 'callback' && !isFixed(view.file, node) && isStub(outcome, target))) return undefined;
    first ??= { outcome, exit };
  }
  return first;
}

/** `keysFor('save')`: the author has picked what decides the result, and would have met the nil at the first run. */
function isChosen({ origins }: SourceFile, { arguments: args }: Call, { deciders = [] }: NilExit): boolean {
  const isConstant = (node: TSESTree.Node | undefined): boolean => {
    const origin = node && origins.of(node);
    return (
      !origin ||
      origin.type === 'Literal' ||
      staticString(origin) !== undefined ||
      /^[A-Z][A-Z_\d]+$/.test(lastName(origin))
    );
  };
  const deciding = deciders.map((position) => args[position]);
  return deciding.includes(undefined) || (deciding.length > 0 && deciding.every(isConstant));
}

/** `render() {}` and `getParent() { return null; }` in a base class are there to be overridden. */
function isStub({ kinds }: Outcome, { module }: Target): boolean {
  return kinds === UNDEFINED || (module !== undefined && !(kinds & ~NIL));
}

function wordsFor({ by, nil }: NilExit, member: string | undefined): string {
  if (member !== undefined) return `can give ${nameOfNil(nil)} as '${member}'`;
  if (by === 'lookup') return 'returns an entry that may be absent';
  if (by === 'no value') return 'returns nothing';
  if (by === 'callback') return 'calls back with no result and no error';
  return `can ${by === 'promise' ? 'resolve to' : 'return'} ${nameOfNil(nil)}`;
}

/** A method may be overridden, so only a constant function proves anything. */
function isFixed({ bindings }: SourceFile, { callee }: Call): boolean {
  return callee.type === 'Identifier' && bindings.of(callee).isConstant;
}

function isGuarded({ parent }: Call): boolean {
  return (
    ('optional' in parent && parent.optional === true) ||
    (parent.type === 'LogicalExpression' && parent.operator === '??')
  );
}
