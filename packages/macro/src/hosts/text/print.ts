// Prints a node as it was written, but for the children that the expansion has replaced.
import { isExpression } from '@babel/types';
import type * as t from '@babel/types';
import { generate, type Printer } from './generate';
import type { Hazards } from './hazards';
import { endOf, Output, skipTrivia, startOf } from './output';
import { Level, levelOf } from './precedence';
import type { Change, Written } from './written';

/** What to print in place of a stretch of the file, which may be empty. */
export interface Edit {
  start: number;
  end: number;
  print(output: Output): void;
}

export class Reprinter implements Printer {
  readonly output = new Output();

  /** @param extraEdits Edits that the tree does not show. Each is made when the text around it is printed. */
  constructor(
    private readonly code: string,
    private readonly written: Written,
    private readonly hazards: Hazards,
    private readonly extraEdits: Edit[],
  ) {}

  print(node: t.Node, level = Level.sequence): void {
    const needsParentheses = levelOf(node) < level;
    if (needsParentheses) this.output.add('(');
    if (this.written.has(node)) {
      this.output.gap(outerStart(node));
      this.patch(node, outerStart(node), endOf(node));
    } else {
      generate(node, this);
    }
    if (needsParentheses) this.output.add(')');
  }

  /** Prints a stretch of the file with the changes in `node`. */
  patch(node: t.Node, start: number, end: number): void {
    const edits = [
      ...this.extraEdits.filter((edit) => start <= edit.start && edit.end <= end),
      ...this.written.changesIn(node).map((change) => this.editFor(change)),
    ].sort((a, b) => a.start - b.start || a.end - b.end);

    let cursor = start;
    for (const edit of edits) {
      // An extra edit inside another edit is made when that one prints it.
      if (edit.start < cursor) continue;
      this.output.keep(cursor, edit.start);
      edit.print(this.output);
      cursor = edit.end;
    }
    this.output.keep(cursor, end);
  }

  private editFor({ parent, key, was, now }: Change): Edit {
    if (!Array.isArray(was)) return this.replace(was, now as t.Node);
    const items = now as t.Node[];
    return key === 'body' ? this.prepend(parent, items.slice(0, -was.length)) : this.replaceList(key, was, items);
  }

  /** An expression always gets parentheses: they hold it together in any place, and lines may end inside them. */
  private replace(was: t.Node, now: t.Node): Edit {
    const [start, end] = [startOf(was), endOf(was)];
    const isNewName = now.type === 'Identifier' && !this.written.has(now);
    if (!isExpression(now) || isNewName) return this.replaceWithList(start, end, [now]);
    const [open, close] = this.hazards.bracketsAt(start);
    return {
      start,
      end,
      print: (output) => {
        output.add(open, start);
        this.print(now);
        output.gap(end);
        output.add(close, end - 1);
      },
    };
  }

  /** Parameters or declarators. No comma may follow a rest parameter. */
  private replaceList(key: string, was: t.Node[], now: t.Node[]): Edit {
    const end = endOf(was.at(-1) as t.Node);
    const next = skipTrivia(this.code, end);
    const hasComma = key === 'params' && this.code[next] === ',';
    return this.replaceWithList(outerStart(was[0] as t.Node), hasComma ? next + 1 : end, now);
  }

  private replaceWithList(start: number, end: number, nodes: t.Node[]): Edit {
    // `for(const{a}of b)`
    const space = (position: number): string => (/[\w$]/.test(this.code[position] ?? '') ? ' ' : '');
    return {
      start,
      end,
      print: (output) => {
        output.add(space(start - 1));
        nodes.forEach((node, index) => {
          if (index > 0) output.add(', ');
          this.print(node);
        });
        output.gap(end);
        output.add(space(end));
      },
    };
  }

  /** Adds declarations at the start of a body, after its directives. */
  private prepend(body: t.Node, declarations: t.Node[]): Edit {
    const directive = body.type === 'BlockStatement' ? body.directives.at(-1) : undefined;
    const brace = body.type === 'StaticBlock' ? skipTrivia(this.code, startOf(body) + 'static'.length) : startOf(body);
    const start = directive ? endOf(directive) : brace + 1;
    return {
      start,
      end: start,
      print: (output) => {
        if (directive && this.code[start - 1] !== ';') output.add(';');
        for (const declaration of declarations) {
          output.add(' ');
          this.print(declaration);
          output.add(';');
        }
      },
    };
  }
}

/** Babel's span of a parameter can leave out its decorators. */
function outerStart(node: t.Node): number {
  const target = node.type === 'AssignmentPattern' ? node.left : node;
  const [decorator] = ('decorators' in target && target.decorators) || [];
  return Math.min(startOf(node), decorator ? startOf(decorator) : Infinity);
}
