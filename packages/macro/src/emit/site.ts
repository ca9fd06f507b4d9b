import type * as t from '@babel/types';
import { readChain, type Chain, type Link, type RootTest } from '../chain/read';
import { chainText } from '../chain/text';
import { staysWhole, type Origin } from '../chain/whole-roots';
import type { Options } from '../options';
import { callsFixedHook } from '../react/hooks';
import { fitsInArrow } from '../react/memoised';
import type { Bindings } from '../tree/bindings';
import type { ChildKeys } from '../tree/places';
import { messages } from '../usage/messages';
import { LINK_LIMIT } from '../usage/signatures';
import type { Helpers } from './helpers';
import type { Names } from './names';
import { arrow, call, id } from './nodes';
import { Temporaries } from './temporaries';

/**
 * Why nil is safe in a node:
 * - `value`: the macro tests it before it is used, as the subject of a link or as an operand
 * - `iterable`: `nil.scope` iterates or spreads it, and takes nil for empty
 * - `pattern`: `nil.scope` destructures into it, and takes nil for empty
 */
export type GuardRole = 'value' | 'iterable' | 'pattern';

/** What holds for a whole file. */
export interface FileContext extends Options {
  /** Babel's `noDocumentAll` assumption. */
  looseNil: boolean;
  names: Names;
  helpers: Helpers;
  isUse(node: t.Node): boolean;
  bindings: Bindings;
  childKeys: ChildKeys;
  /** Whether React Compiler may memoise the code of a function. */
  isMemoised(fn: t.Node): boolean;
  originOf(identifier: t.Identifier): Origin;
  /** Expands the uses of the macro in a node, and gives the node or what replaces it. */
  walk<Node extends t.Node>(node: Node, site: Site): Node;
  /** The same for a node's children. */
  descend(node: t.Node, site: Site): void;
  /** A copy without the comments. */
  clone<Node extends t.Node>(node: Node): Node;
  source(node: t.Node): string;
  error(node: t.Node, message: string): Error;
  /** Hears of each node, as written, that the expansion guards. */
  onGuard?(node: t.Node, role: GuardRole): void;
}

/** Replaces a node on the walk. Gives nothing to leave it to the walk. */
export type Rewrite = (node: t.Node, site: Site) => t.Node | undefined;

/** The place in a file that code is being built for. */
export class Site {
  constructor(
    readonly file: FileContext,
    /** None where no variable can be declared: in parameters and class fields. */
    private readonly frame: Temporaries | undefined,
    readonly rewrite?: Rewrite,
  ) {}

  inFrame(frame: Temporaries | undefined): Site {
    return new Site(this.file, frame, this.rewrite);
  }

  withRules(rewrite: Rewrite | undefined): Site {
    return new Site(this.file, this.frame, rewrite);
  }

  get temporaries(): Temporaries {
    if (!this.frame) throw new Error('Temporaries are only available inside Site#build.');
    return this.frame;
  }

  /** The site for one guarded expression. Where React Compiler looks on, it does not share the function's temporaries. */
  for(expression: t.Node): Site {
    return this.frame?.isMemoised && fitsInArrow(expression, this.file.childKeys) ? this.inFrame(undefined) : this;
  }

  /** Builds one expression. Where no variable can be declared, its temporaries are an arrow's parameters. */
  build(expression: (site: Site) => t.Expression): t.Expression {
    if (this.frame) return this.frame.borrow(() => expression(this));
    const frame = new Temporaries(this.file.names);
    const built = expression(this.inFrame(frame));
    return frame.declared.size === 0 ? built : call(arrow([...frame.declared].map(id), built), []);
  }

  /** Code that the current form does not guard, with the uses inside it expanded. */
  plain<Node extends t.Node>(node: Node): Node {
    return this.file.walk(node, this);
  }

  /** Reads a chain. Its root is a use of the macro, or else the last link that `isRoot` accepts. */
  chain(node: t.Expression, isRoot: RootTest = (link, next) => this.isRoot(link, next)): Chain {
    const chain = readChain(node, (link, next) => this.file.isUse(link.node) || isRoot(link, next));
    if (chain.links.length > LINK_LIMIT) throw this.file.error(node, messages.chainTooLong());
    return chain;
  }

  private isRoot(link: Link, next: Link | undefined): boolean {
    const { originOf, bindings } = this.file;
    return staysWhole(link, next, originOf) || callsFixedHook(link, !next && !this.rewrite, bindings);
  }

  text(node: t.Node): string {
    return chainText(node, this.file.source);
  }
}
