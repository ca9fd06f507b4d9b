// A doubt that holds on some paths only may not hold on the path that later conditions choose:
//
//     if (verbose) log = open();
//     if (verbose) log.write();
//
// The analysis does not solve conditions. It drops a doubt under any condition that looks at what decided it.
import type { TSESTree } from '@typescript-eslint/utils';
import type { Doubt, Fork, Forks } from '../state/doubt';
import type { Trail } from '../state/trail';
import type { Frame, Operand } from '../transfer/frame';
import { mentionsIn, type Mentions } from './mentions';

/** Whether the conditions on the way to a use may have ruled out the doubt about its operand. */
export function isSettled(frame: Frame, { path, node }: Operand, doubt: Doubt): boolean {
  if (!frame.store.trail) return false;
  const own = path?.signature;
  const isOwn = (signature: string): boolean => own !== undefined && signature.startsWith(own);
  const forks = allForks(doubt.forks);
  const inputs = doubt.inputs?.flatMap((input) => everything(mentionsIn(frame, input))) ?? [];
  const copied = mentionsIn(frame, node).copied.filter((signature) => !isOwn(signature));

  for (let trail: Trail | undefined = frame.store.trail; trail; trail = trail.before) {
    const mentions = mentionsIn(frame, trail.node);
    // A plain test of the value itself has been followed exactly. These may have tested it in some other way.
    if (
      (trail.outcome === 'vouched' ? everything(mentions) : mentions.indirect).some(isOwn) &&
      mayFollow(trail, doubt)
    ) {
      return true;
    }
    const others = everything(mentions).filter((signature) => !isOwn(signature));
    if (others.some((signature) => copied.includes(signature)) && mayFollow(trail, doubt)) return true;
    if (overlap(others, inputs) && inspects(mentions, trail, doubt)) return true;
    if (doubt.inputs && repeats(frame, trail.node, doubt.node)) return true;
    const { time } = trail;
    if (forks.some((fork) => fork.time < time && overlap(others, deciders(frame, fork)))) return true;
  }
  return false;
}

/** A condition before a test of the value cannot overrule that test. */
function mayFollow({ node, outcome }: Trail, doubt: Doubt): boolean {
  return (
    node.range[1] > doubt.node.range[0] || (outcome !== false && doubt.cause.local === true) || !doubt.cause.inferred
  );
}

function inspects({ names }: Mentions, { outcome }: Trail, { cause }: Doubt): boolean {
  return (
    cause.settledBy?.some((name) => name === '*' || names.has(name) || (outcome === 'vouched' && name === 'in')) ??
    false
  );
}

/** `if (text.match(re)) text.match(re)[1]` */
function repeats({ file: { sourceCode } }: Frame, condition: TSESTree.Node, search: TSESTree.Node): boolean {
  return sourceCode.getText(condition).includes(sourceCode.getText(search));
}

function everything({ direct, indirect }: Mentions): string[] {
  return [...direct, ...indirect];
}

function deciders(frame: Frame, { conditions, changed }: Fork): string[] {
  const tested = conditions.flatMap((condition) => everything(mentionsIn(frame, condition)));
  return [...tested, ...changed.map(({ signature }) => signature)];
}

/** Whether a path of one list is a path of the other, or a member of it. */
function overlap(some: readonly string[], others: readonly string[]): boolean {
  return some.some((a) => others.some((b) => a.startsWith(b) || b.startsWith(a)));
}

function allForks(latest: Forks | undefined): Fork[] {
  const seen = new Set([latest]);
  for (const forks of seen) for (const earlier of forks?.earlier ?? []) seen.add(earlier);
  return [...seen].flatMap((forks) => forks?.last ?? []);
}
