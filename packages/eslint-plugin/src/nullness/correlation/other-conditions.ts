import { lastName } from '../../ast/names';
import { defers } from '../models/calls';
import { latestOf } from '../state/trail';
import type { Finding, View } from '../view/view';
import { mentionsIn } from './mentions';

/** Whether a condition on the way to the use looks at anything but its subject, as `if (loading) return null` does. */
export function isUnderOtherConditions(view: View, { subject, trail }: Finding): boolean {
  const own = mentionsIn(view, subject).written;
  const isOwn = (signature: string): boolean =>
    own.some((path) => signature.startsWith(path) || path.startsWith(signature));
  // `rows.map(…)` runs its callback only if there are rows, but `socket.on(…)` is no condition.
  const conditions = latestOf(trail).filter(({ node, outcome }) => outcome !== 'vouched' || !defers(lastName(node)));
  return conditions.some(({ node }) => !mentionsIn(view, node).written.every(isOwn));
}
