import type * as t from '@babel/types';
import { isFunction } from '../../tree/kinds';
import type { Place } from '../../tree/places';
import { spanOf } from '../span';
import { inserted, surround, type Edit, type Piece } from './draft';

/** Gives its code only when the draft is put together, so it can hold text that an earlier edit took out. */
type Addition = () => Piece[];

/** Collects code to add beside nodes, and makes one edit for each node, so that additions keep their order. */
export class Additions {
  readonly edits: Edit[] = [];
  private readonly leading = new Map<t.Node, Addition[]>();
  private readonly trailing = new Map<t.Node, Addition[]>();

  /** Adds statements at the start of the body of a function, a loop or a `catch`. */
  atStartOf(owner: Place, statements: Addition): void {
    const { body } = owner.node as t.Function | t.Loop | t.CatchClause;
    const span = spanOf(body);
    const all = this.collect(this.leading, body, statements);
    if (!all) return;
    // A body is outside any other edit with the same span.
    this.edits.unshift(
      body.type === 'BlockStatement'
        ? { start: span.start, end: span.start + 1, apply: (brace) => [...brace, ...all()] }
        : surround(span, '{', '}', (inside) => [
            ...all(),
            inserted(isFunction(owner.node) ? 'return ' : '', span),
            ...inside,
          ]),
    );
  }

  /** Continues a declarator or an assignment. `more` starts with its comma. */
  after({ node }: Place, more: Addition): void {
    const all = this.collect(this.trailing, node, more);
    const [open, close] = node.type === 'VariableDeclarator' ? ['', ''] : ['(', ')'];
    if (all) this.edits.push(surround(spanOf(node), open, close, (inside) => [...inside, ...all()]));
  }

  /** Notes an addition. For a node's first, gives what stands for all that it will have. */
  private collect(lists: Map<t.Node, Addition[]>, node: t.Node, addition: Addition): Addition | undefined {
    const list = lists.get(node) ?? [];
    lists.set(node, list);
    return list.push(addition) === 1 ? () => list.flatMap((each) => each()) : undefined;
  }
}
