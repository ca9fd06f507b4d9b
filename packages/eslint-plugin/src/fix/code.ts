import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { fitsOperator, operatorPrecedence, Precedence, precedenceOf } from './precedence';

/** Replacement text that knows enough about itself to be combined and placed safely. */
export interface Code {
  text: string;
  precedence: number;
  /** The stretches of the source that the text contains. Comments elsewhere are not in it. */
  copied: readonly TSESTree.Range[];
}

/** Text to put in place of a range of the source. An empty range is an insertion. */
export interface Edit {
  range: Readonly<TSESTree.Range>;
  text: string;
  /** The text holds a comment that a tool reads, in another place than before. */
  movesDirective?: boolean;
}

/** Joins pieces as they are. The caller says how tightly the whole binds. */
export function join(precedence: number, ...pieces: (Code | string)[]): Code {
  return {
    text: pieces.map((piece) => (typeof piece === 'string' ? piece : piece.text)).join(''),
    precedence,
    copied: pieces.flatMap((piece) => (typeof piece === 'string' ? [] : piece.copied)),
  };
}

/** A stretch of the source, with edits that do not overlap. */
export function copyRange(
  sourceCode: TSESLint.SourceCode,
  [start, end]: Readonly<TSESTree.Range>,
  precedence: number,
  edits: readonly Edit[] = [],
): Code {
  const copied: TSESTree.Range[] = [];
  let text = '';
  let at = start;
  const sorted = edits.toSorted((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1]);
  for (const edit of [...sorted, { range: [end, end], text: '' } as const]) {
    copied.push([at, edit.range[0]]);
    text += sourceCode.text.slice(at, edit.range[0]) + edit.text;
    at = edit.range[1];
  }
  return { text, precedence, copied };
}

/** An expression of the source, without the parentheses around it. */
export function copy(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): Code {
  // In the head of a `for`, `in` needs parentheses whatever its precedence.
  const hasIn = node.type === 'BinaryExpression' && /\bin\b/.test(sourceCode.getText(node));
  return copyRange(sourceCode, node.range, hasIn ? Precedence.sequence : precedenceOf(node));
}

function parenthesize(code: Code): Code {
  return join(Precedence.primary, '(', code, ')');
}

/** The code, in parentheses if it binds less tightly than asked. */
export function atLeast(precedence: number, code: Code): Code {
  return code.precedence >= precedence ? code : parenthesize(code);
}

export function binary(left: Code, operator: string, right: Code): Code {
  const operand = (code: Code, side: 'left' | 'right'): Code =>
    fitsOperator(code.precedence, operator, side) ? code : parenthesize(code);
  return join(operatorPrecedence(operator), operand(left, 'left'), ` ${operator} `, operand(right, 'right'));
}

/** `target ??= value` */
export function assignIfNil(target: Code, value: Code): Code {
  return join(Precedence.assignment, atLeast(Precedence.call, target), ' ??= ', atLeast(Precedence.assignment, value));
}

export function call(callee: string, ...args: Code[]): Code {
  const list = args.flatMap((argument, index) => [index > 0 ? ', ' : '', atLeast(Precedence.assignment, argument)]);
  return join(Precedence.call, callee, '(', ...list, ')');
}
