import type { TSESTree } from '@typescript-eslint/utils';
import path from 'node:path';
import { OtherTree } from './other-tree';
import { outlineOf, type Outline } from './outline';
import { parse } from './parse';
import { signaturesIn, type Signature } from './signatures';

/** How much text, in characters, the syntax trees that are kept may stand for. A tree takes about 40 times as much. */
const KEPT_LIMIT = 250_000;

/** The modules that hold a syntax tree, the least recently used first. */
const kept = new Set<Module>();
let keptLength = 0;

/** One saved version of a source file. All but its syntax tree is small, and lasts until the file changes. */
export class Module {
  readonly folder: string;
  /** What has been worked out about it, by question. */
  readonly answers = new Map<string, unknown>();
  private readonly signatures = new Map<string, readonly Signature[] | undefined>();
  private known: Outline | null | undefined;
  private syntax: { readonly ast: TSESTree.Program; tree?: OtherTree } | undefined;

  constructor(
    readonly file: string,
    readonly stamp: string,
    readonly text: string,
  ) {
    this.folder = path.dirname(file);
  }

  /** Nothing if the file does not parse. */
  get outline(): Outline | undefined {
    if (this.known === undefined) {
      const ast = this.parsed()?.ast;
      this.known = ast ? outlineOf(ast) : null;
    }
    return this.known ?? undefined;
  }

  signaturesOf(name: string): readonly Signature[] | undefined {
    if (!this.signatures.has(name)) this.signatures.set(name, signaturesIn(this.text, name));
    return this.signatures.get(name);
  }

  /** Parses the file again if its tree has been let go. Keep nothing of it. */
  get tree(): OtherTree | undefined {
    const syntax = this.outline && this.parsed();
    return syntax && (syntax.tree ??= new OtherTree(syntax.ast, this.text));
  }

  private parsed(): Module['syntax'] {
    if (kept.delete(this)) keptLength -= this.text.length;
    const ast = this.syntax?.ast ?? parse(this.file, this.text);
    if (!ast) return undefined;
    for (const oldest of kept) {
      if (keptLength <= KEPT_LIMIT) break;
      kept.delete(oldest);
      keptLength -= oldest.text.length;
      oldest.syntax = undefined;
    }
    kept.add(this);
    keptLength += this.text.length;
    return (this.syntax ??= { ast });
  }
}
