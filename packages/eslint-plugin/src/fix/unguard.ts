// Takes away guards that have nothing to do.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { ChainLink } from '../ast/chain';
import { nextLink, subjectOf } from '../ast/links';
import { rangeWithParentheses } from '../ast/parentheses';
import { unwrap, withWrappers } from '../ast/wrappers';
import { copy, type Edit } from './code';
import { replaceExpression } from './replace';
import { isInStatementList } from './separate';

export function optionalToken(sourceCode: TSESLint.SourceCode, link: ChainLink): TSESTree.Token | null {
  return sourceCode.getTokenAfter(subjectOf(link), ({ value }) => value === '?.');
}

/** Turns `?.b` into `.b`, `?.[k]` into `[k]` and `?.(x)` into `(x)`. */
export function makePlain(sourceCode: TSESLint.SourceCode, link: ChainLink): Edit[] | undefined {
  const token = optionalToken(sourceCode, link);
  const subject = subjectOf(link);
  // `eval?.(code)` runs in the global scope, and `eval(code)` in this one.
  if (!token || (subject.type === 'Identifier' && subject.name === 'eval')) return undefined;
  if (link.type === 'CallExpression' || link.computed) return [{ range: token.range, text: '' }];
  const isBareNumber =
    rangeWithParentheses(subject, sourceCode) === subject.range && /^[\d_]+$/.test(sourceCode.getText(subject));
  return [{ range: token.range, text: isBareNumber ? ' .' : '.' }];
}

/** Puts the guarded operand in place of `operand ?? x`, `operand ??= x` or `nil(operand, x)`. */
export function keepOnly(
  sourceCode: TSESLint.SourceCode,
  guard: TSESTree.Node,
  operand: TSESTree.Node,
): Edit[] | undefined {
  if (wouldBeReference(guard, operand)) return undefined;
  const isStatement = guard.type === 'AssignmentExpression' && guard.parent.type === 'ExpressionStatement';
  const edit = isStatement
    ? removeAssignment(sourceCode, guard.parent, operand)
    : replaceExpression(sourceCode, guard, copy(sourceCode, operand));
  return !edit || edit.movesDirective ? undefined : [edit];
}

/** `(a.m ?? f)()` has no receiver and `delete (a.b ?? c)` deletes nothing, unlike `a.m()` and `delete a.b`. */
function wouldBeReference(guard: TSESTree.Node, operand: TSESTree.Node): boolean {
  const { parent } = withWrappers(guard);
  const { type } = unwrap(operand);
  if (parent?.type === 'UnaryExpression' && parent.operator === 'delete') return true;
  const link = nextLink(guard)?.type;
  return type === 'MemberExpression' && (link === 'CallExpression' || link === 'TaggedTemplateExpression');
}

/** The statement `a ??= x;` goes altogether. If its neighbours need it to keep them apart, it stays as it is. */
function removeAssignment(
  sourceCode: TSESLint.SourceCode,
  statement: TSESTree.Node,
  target: TSESTree.Node,
): Edit | undefined {
  const before = sourceCode.getTokenBefore(statement, { includeComments: true });
  const isPlain = sourceCode.getTokens(target).every(({ value }) => !/^(?:\(|\+\+|--|=)$/.test(value));
  if (!before || !/^[;{]$/.test(before.value) || before.type !== 'Punctuator') return undefined;
  if (!isPlain || !isInStatementList(statement) || sourceCode.getCommentsInside(statement).length > 0) return undefined;
  return { range: [before.range[1], statement.range[1]], text: '' };
}
