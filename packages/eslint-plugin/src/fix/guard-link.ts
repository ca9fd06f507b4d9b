import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { nextLink, type Link } from '../ast/links';
import { withWrappers } from '../ast/wrappers';
import { isDeleted, isWriteTarget } from '../ast/write-target';
import { isTypeChecked } from '../compiler/checked-file';
import type { Context } from '../create-rule';
import { call, copy, type Edit } from './code';
import { canBeOptional, isPrivate, makeOptional, startsNewChain } from './optional-links';
import { replaceExpression, toFix } from './replace';
import { canParse, macroStyleAt, type MacroStyle } from './style';

export interface GuardFix {
  /** For the message: `?.` or `nil(…)`. */
  spelling: string;
  fix: TSESLint.ReportFixFunction;
}

/**
 * Makes a link skip the rest of its chain when its subject is nil, in the file's style.
 *
 * @returns Nothing where that style has no way to say it, as in `a?.b = 1` or `new a?.B()`.
 */
export function guardLink(context: Context, link: Link): GuardFix | undefined {
  const rest = [link];
  for (let next = nextLink(link); next; next = nextLink(next)) rest.push(next);
  const end = rest.at(-1) ?? link;

  const macro = macroStyleAt(context, link);
  const edits = macro ? wrapInMacro(context, end, macro) : addOptionalLinks(context, rest, end);
  return edits && { spelling: macro ? `${macro.name}(…)` : '?.', fix: toFix(edits) };
}

function wrapInMacro({ sourceCode }: Context, end: Link, macro: MacroStyle): Edit[] | undefined {
  const { parent } = withWrappers(end);
  const isWrite = isWriteTarget(end);
  if (isWrite && parent?.type !== 'AssignmentExpression' && parent?.type !== 'UpdateExpression') return undefined;
  const node: TSESTree.Node = parent && (isWrite || isDeleted(end)) ? parent : end;
  return [...macro.edits, replaceExpression(sourceCode, node, call(macro.name, copy(sourceCode, node)))];
}

function addOptionalLinks(context: Context, rest: Link[], end: Link): Edit[] | undefined {
  const { sourceCode } = context;
  if (!canParse(context, 2020) || !rest.every(canBeOptional) || isWriteTarget(end)) return undefined;
  if (end.parent.type === 'Decorator' || (isTypeChecked(context) && rest.some(isPrivate))) return undefined;
  const edits = rest
    .filter((link, index) => !link.optional && (index === 0 || startsNewChain(sourceCode, link)))
    .map((link) => makeOptional(sourceCode, link));
  return edits.length > 0 ? edits : undefined;
}
