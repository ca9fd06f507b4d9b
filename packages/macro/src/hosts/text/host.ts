import { codeFrameColumns } from '@babel/code-frame';
import { VISITOR_KEYS } from '@babel/types';
import type * as t from '@babel/types';
import { asMacroError, type Host } from '../../expand/host';
import { parse } from '../../parse';

/** A file outside any Babel build. */
export interface Text {
  code: string;
  filename: string;
  /** Tells the language. */
  extension: string;
}

export interface TextHost extends Host {
  code: string;
  /** In the order of the text. They are not attached to nodes. */
  comments: t.Comment[];
}

/** Parses a file. A syntax error and a misuse both have a code frame and a `loc`. */
export function hostOf(text: Text): TextHost {
  const { code } = text;
  const { program, comments } = parseText(text);
  return {
    code,
    program,
    comments: comments ?? [],
    childKeys: VISITOR_KEYS,
    looseNil: false,
    isReserved: () => false,
    clone: (node) => node,
    source: ({ start, end }) => code.slice(start as number, end as number),
    error(node, reason) {
      const error = new SyntaxError(describe(text, reason, node.loc as t.SourceLocation));
      return Object.assign(asMacroError(error, node), { reason });
    },
  };
}

function parseText(text: Text): t.File {
  try {
    return parse(text.code, text.extension, { attachComment: false });
  } catch (error) {
    if (!(error instanceof SyntaxError && 'loc' in error)) throw error;
    const message = describe(text, error.message, { start: error.loc as Position });
    const reason = error.message.replace(/ \(\d+:\d+\)$/, '');
    throw Object.assign(new SyntaxError(message), { loc: error.loc, reason });
  }
}

type Position = t.SourceLocation['start'];

function describe({ code, filename }: Text, message: string, place: { start: Position; end?: Position }): string {
  const counted = ({ line, column }: Position): { line: number; column: number } => ({ line, column: column + 1 });
  const { start, end } = place;
  const frame = codeFrameColumns(code, {
    start: counted(start),
    end: end?.line === start.line ? counted(end) : undefined,
  });
  return `${filename}: ${message}\n${frame}`;
}
