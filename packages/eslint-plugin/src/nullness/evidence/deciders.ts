import { memoized } from '../memo';
import type { Fork } from '../state/doubt';
import type { Frame } from '../transfer/frame';
import { mentionsIn } from './mentions';

/** The paths that tell apart the ways into a fork. A fork can have thousands, so they are indexed. */
export class Deciders {
  private readonly paths = new Set<string>();
  private readonly prefixes = new Set<string>();
  private readonly read = { conditions: 0, changed: 0 };

  static of(frame: Frame, fork: Fork): Deciders {
    const deciders = indexOf(frame, fork);
    // The fork of a `catch` grows while the `try` is analysed.
    const { read } = deciders;
    for (const node of fork.conditions.slice(read.conditions)) mentionsIn(frame, node).all.forEach(deciders.add);
    for (const { signature } of fork.changed.slice(read.changed)) deciders.add(signature);
    [read.conditions, read.changed] = [fork.conditions.length, fork.changed.length];
    return deciders;
  }

  /** Whether the path is one of them, a member of one, or has one as a member. */
  overlap(signature: string): boolean {
    return this.prefixes.has(signature) || prefixesOf(signature).some((prefix) => this.paths.has(prefix));
  }

  private readonly add = (signature: string): void => {
    this.paths.add(signature);
    for (const prefix of prefixesOf(signature)) this.prefixes.add(prefix);
  };
}

const indexOf = memoized<Frame, Fork, Deciders>(() => new Deciders());

function prefixesOf(signature: string): string[] {
  const prefixes: string[] = [];
  for (let end = signature.indexOf('/'); end >= 0; end = signature.indexOf('/', end + 1))
    prefixes.push(signature.slice(0, end + 1));
  return prefixes;
}
