import type { Block } from './graph';

/** Marks the edges that close a loop. Source order does not show them: a `for` loop's update comes before its body. */
export function markLoops(blocks: readonly Block[]): void {
  const [entry] = blocks;
  if (!entry) return;
  const seen = new Set([entry]);
  const open = new Set([entry]);
  const way = [{ block: entry, next: 0 }];
  for (let top = way.at(-1); top; top = way.at(-1)) {
    const edge = top.block.successors[top.next++];
    if (!edge) {
      open.delete(top.block);
      way.pop();
    } else if (open.has(edge.to)) {
      edge.closesLoop = true;
    } else if (!seen.has(edge.to)) {
      seen.add(edge.to);
      open.add(edge.to);
      way.push({ block: edge.to, next: 0 });
    }
  }
}
