import type * as t from '@babel/types';
import type { ChildKeys, Children } from '../../tree/places';

type Child = Children[string];

/** A field of a node as it was written, and as the expansion left it. */
export interface Change {
  parent: t.Node;
  key: string;
  was: t.Node | t.Node[];
  now: t.Node | t.Node[];
}

/** Remembers the children of the nodes that the expansion may change, to tell afterwards what it did change. */
export class Written {
  private readonly children = new Map<t.Node, Child[]>();

  /** @param onNote Sees each node once, as it was written. */
  constructor(
    private readonly childKeys: ChildKeys,
    private readonly onNote: (node: t.Node) => void,
  ) {}

  /** Remembers one node. */
  note(node: t.Node): void {
    if (this.children.has(node)) return;
    this.onNote(node);
    const fields = node as unknown as Children;
    const children = this.keysOf(node).map((key) => fields[key]);
    this.children.set(
      node,
      children.map((child) => (Array.isArray(child) ? [...child] : child)),
    );
  }

  /** Remembers a node and all that is in it. Comes before any `note`. */
  noteAll(node: t.Node): void {
    const pending = [node];
    for (let next = pending.pop(); next; next = pending.pop()) {
      // All that is in an inner use has been remembered already.
      if (this.has(next)) continue;
      this.note(next);
      for (const child of this.children.get(next) as Child[]) {
        if (!Array.isArray(child)) void (child && pending.push(child));
        else for (const item of child) if (item) pending.push(item);
      }
    }
  }

  /** Whether the node is one that was remembered, and not one that the expansion made or copied. */
  has(node: t.Node): boolean {
    return this.children.has(node);
  }

  /** The outermost changes inside a node, in no order. */
  changesIn(parent: t.Node, changes: Change[] = []): Change[] {
    const compare = (key: string, was: t.Node | null | undefined, now: t.Node | null | undefined): void => {
      if (was && now && was !== now) changes.push({ parent, key, was, now });
      else if (was) this.changesIn(was, changes);
    };
    this.children.get(parent)?.forEach((was, index) => {
      const key = this.keysOf(parent)[index] as string;
      const now = (parent as unknown as Children)[key];
      if (!Array.isArray(was)) return compare(key, was, now as t.Node);
      const items = now as t.Node[];
      const isRewritten = key === 'params' ? items.some((item, at) => item !== was[at]) : items.length !== was.length;
      if (!isRewritten) return was.forEach((item, at) => compare(key, item, items[at]));

      changes.push({ parent, key, was: was as t.Node[], now: items });
      // Statements are only ever added, at the start, so the others stay in their places.
      if (key === 'body') for (const statement of was) compare(key, statement, statement);
    });
    return changes;
  }

  private keysOf(node: t.Node): readonly string[] {
    return this.childKeys[node.type] ?? [];
  }
}
