// A doubt that holds on some paths only may not hold on the path that later conditions choose:
//
//     if (verbose) log = open();
//     if (verbose) log.write();
//
// The analysis does not solve conditions. It drops a doubt under any condition that looks at what decided it.
import type { TSESTree } from '@typescript-eslint/utils';
import { enclosing } from '../../ast/enclosing';
import { isLink } from '../../ast/links';
import { encloses, isLoop } from '../../ast/node-types';
import { operandsOf } from '../../ast/operands';
import { staticString } from '../../ast/static-name';
import { forksOf, type Doubt, type Fork } from '../state/doubt';
import { latestOf, type Trail } from '../state/trail';
import type { Operand, View } from '../view/view';
import { Deciders } from './deciders';
import { mentionsIn, type Mentions } from './mentions';

/** How many of a fork's conditions are searched for the head of its loop. */
const HEADS_LIMIT = 32;

/** Whether the conditions on the way to a use may have ruled out the doubt about its operand. */
export function isSettled(view: View, { path, node }: Operand, doubt: Doubt): boolean {
  if (!view.store.trail) return false;
  const isOwn = (signature: string): boolean => path !== undefined && signature.startsWith(path.signature);
  const forks = forksOf(doubt).map((fork) => ({ fork, deciders: Deciders.of(view, fork) }));
  const { copied } = mentionsIn(view, node);

  for (const trail of latestOf(view.store.trail)) {
    const mentions = mentionsIn(view, trail.node);
    if (unfollowed(mentions, trail).some(isOwn) && mayOverrule(trail, doubt) && isUnavoidable(view, trail, isOwn))
      return true;
    if (doubt.inputs && repeats(view, trail.node, doubt.node)) return true;
    // A test of the value alone has been followed exactly.
    if (mentions.written.length > 0 && mentions.written.every(isOwn)) continue;

    const others = mentions.all.filter((signature) => !isOwn(signature));
    if (others.some((other) => copied.includes(other)) && mayOverrule(trail, doubt)) return true;
    const inputs = inputsLeftBy(view, trail, doubt).map((input) => mentionsIn(view, input));
    if (inspects(mentions, trail, doubt, inputs)) return true;
    for (const { fork, deciders } of forks) {
      if (mayChoose(trail, mentions, fork) && others.some((other) => deciders.overlap(other))) return true;
    }
  }
  return false;
}

/** The paths that a condition may test in a way that narrowing has not followed. */
function unfollowed({ all, passed, hidden }: Mentions, { outcome }: Trail): string[] {
  if (outcome === 'vouched') return all;
  return outcome === 'mixed' ? hidden : [...hidden, ...passed];
}

/** After `if (isUser(a) || force)`, the test of `a` need not have been the one that held. */
function isUnavoidable(view: View, { node, outcome }: Trail, isOwn: (signature: string) => boolean): boolean {
  if (outcome !== 'mixed' || node.type !== 'LogicalExpression' || node.operator === '??') return true;
  const operands = operandsOf(node, node.operator);
  return operands.length > HEADS_LIMIT || operands.every((operand) => mentionsIn(view, operand).all.some(isOwn));
}

/** Code that deliberately tests for nil after a condition does not rely on that condition. */
function mayOverrule({ node }: Trail, { cause, node: source }: Doubt): boolean {
  return !cause.inferred || cause.evidence === 'weak' || cause.local === true || node.range[1] > source.range[0];
}

/** Whether the condition looks at what a search is given, in one of the ways that its model names. */
function inspects(mentions: Mentions, { outcome }: Trail, doubt: Doubt, given: readonly Mentions[]): boolean {
  const { all, passed, hidden, names } = mentions;
  if (doubt.receiver && all.includes(doubt.receiver) && (names.has('()') || outcome === 'vouched')) return true;
  if (doubt.decidingPaths?.some((path) => all.some((other) => other.startsWith(path)))) return true;
  const inputs = relatedInputs(mentions, given);
  // `localStorage.cart` for `localStorage.getItem('cart')`
  if (doubt.inputs?.some((input) => names.has(staticString(input) ?? '?')) && overlap(all, inputs)) return true;
  return (doubt.cause.settledBy ?? []).some((name) => {
    if (name === '()') return overlap(passed, inputs) || (names.has(name) && overlap(hidden, inputs));
    // A loop over something counts as an `in` test of it.
    if (name === '*' || (name === 'in' && outcome === 'vouched')) return overlap(all, inputs);
    // In `lines.filter((line) => re.test(line)).map(…)` the inputs have other names.
    return names.has(name) && (outcome === 'vouched' || overlap(all, inputs));
  });
}

/** `if (!id) return`, `id != null` and `typeof id === 'string'` say nothing of what a search for `id` finds. */
function inputsLeftBy(
  { paths, file }: View,
  { node, outcome }: Trail,
  { node: search, inputs = [] }: Doubt,
): readonly TSESTree.Node[] {
  if (outcome === 'vouched' || !isLink(search)) return inputs;
  let tested = node;
  if (node.type === 'BinaryExpression') {
    const { left, right } = node;
    if (left.type === 'UnaryExpression' && left.operator === 'typeof') tested = left.argument;
    else if (file.origins.isNilLiteral(right)) tested = left;
  }
  const path = tested.type === 'CallExpression' ? undefined : paths.of(tested);
  return path
    ? inputs.filter((input) => input === search || !encloses(search, input) || paths.of(input) !== path)
    : inputs;
}

/** Two variables that are both taken from `request.body` need have nothing else to do with each other. */
function relatedInputs({ written, passed }: Mentions, given: readonly Mentions[]): string[] {
  const direct = [...written, ...passed];
  return given.flatMap((input) => [
    ...input.written,
    ...input.passed,
    ...input.copied,
    ...input.all.filter((source) => overlap([source], direct)),
  ]);
}

/** `if (text.match(re)) text.match(re)[1]` */
function repeats({ file: { sourceCode } }: View, condition: TSESTree.Node, search: TSESTree.Node): boolean {
  if (search.type === 'Identifier' || encloses(condition, search)) return false;
  return sourceCode.getText(condition).includes(sourceCode.getText(search));
}

/**
 * Whether a condition can choose between the paths that met at a fork. It can if it comes later, unless it is the head
 * of the loop that made the fork. An earlier check of a length can, as it makes a loop run at least once.
 */
function mayChoose({ node, time }: Trail, { names }: Mentions, fork: Fork): boolean {
  if (fork.time > time && !names.has('length') && !names.has('size')) return false;
  const heads = fork.conditions.slice(0, HEADS_LIMIT).filter(isInLoopHead);
  return (fork.time < time || heads.length > 0) && !heads.some((head) => encloses(node, head));
}

function isInLoopHead(condition: TSESTree.Node): boolean {
  const statement = enclosing(condition, ({ type }) => type.endsWith('Statement'));
  return isLoop(statement);
}

/** Whether a path of one list is a path of the other, or a member of it. */
function overlap(some: readonly string[], others: readonly string[]): boolean {
  return some.some((a) => others.some((b) => a.startsWith(b) || b.startsWith(a)));
}
