import type { Fork } from '../state/doubt';
import type { Frame } from '../transfer/frame';
import { mentionsIn } from './mentions';

/** The paths that tell apart the ways into a fork. A fork can have thousands, so they are indexed. */
export class Deciders {
  private readonly paths = new Set<string>();
  private readonly prefixes = new Set<string>();
  private readonly read = { conditions: 0, changed: 0 };

  private static readonly all = new WeakMap<Fork, Deciders>();

  static of(frame: Frame, fork: Fork): Deciders {
    const deciders = Deciders.all.get(fork) ?? new Deciders();
    Deciders.all.set(fork, deciders);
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

function prefixesOf(signature: string): string[] {
  const prefixes: string[] = [];
  for (let end = signature.indexOf('/'); end >= 0; end = signature.indexOf('/', end + 1))
    prefixes.push(signature.slice(0, end + 1));
  return prefixes;
}
