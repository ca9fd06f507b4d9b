import type { TSESTree } from '@typescript-eslint/utils';
import { nextLink, subjectOf, type Link } from '../ast/links';
import { withWrappers } from '../ast/wrappers';
import { isDeleted, isWriteTarget } from '../ast/write-target';
import { isTypeChecked } from '../compiler/checked-file';
import type { Context } from '../create-rule';
import { isBound } from '../sight/host';
import { call, copy, type Edit } from './code';
import { canBeOptional, isPrivate, makeOptional, startsNewChain } from './optional-links';
import { replaceExpression } from './replace';
import { canParse, macroStyleAt, type MacroStyle } from './style';

export interface GuardFix {
  /** For the message: `?.` or `nil(…)`. */
  spelling: string;
  edits: Edit[];
}

/**
 * Makes a link skip the rest of its chain when its subject is nil, in the file's style.
 *
 * @param isDoubted Whether the subject of a later link may be nil too.
 * @returns Nothing where that style has no way to say it, as in `a?.b = 1` or `new a?.B()`.
 */
export function guardLink(
  context: Context,
  link: Link,
  isDoubted: (subject: TSESTree.Node) => boolean = () => false,
): GuardFix | undefined {
  const rest = linksFrom(link);
  const end = rest.at(-1) ?? link;

  const macro = macroStyleAt(context, link);
  const edits = macro ? wrapInMacro(context, end, macro) : addOptionalLinks(context, rest, end, isDoubted);
  return edits && { spelling: macro ? `${macro.name}(…)` : '?.', edits };
}

/** The link and those after it, to the end of its chain. */
export function linksFrom(link: Link): Link[] {
  const links = [link];
  for (let next = nextLink(link); next; next = nextLink(next)) links.push(next);
  return links;
}

function wrapInMacro({ sourceCode }: Context, end: Link, macro: MacroStyle): Edit[] | undefined {
  const { parent } = withWrappers(end);
  const isWrite = isWriteTarget(end);
  if (isWrite && parent?.type !== 'AssignmentExpression' && parent?.type !== 'UpdateExpression') return undefined;
  const node: TSESTree.Node = parent && (isWrite || isDeleted(end)) ? parent : end;
  return [...macro.edits, replaceExpression(sourceCode, node, call(macro.name, copy(sourceCode, node)))];
}

function addOptionalLinks(
  context: Context,
  rest: Link[],
  end: Link,
  isDoubted: (subject: TSESTree.Node) => boolean,
): Edit[] | undefined {
  const { sourceCode } = context;
  if (!canParse(context, 2020) || !rest.every(canBeOptional) || isWriteTarget(end) || isBound(end)) return undefined;
  if (end.parent.type === 'Decorator' || (isTypeChecked(context) && rest.some(isPrivate))) return undefined;
  const edits = rest
    .filter(
      (link, index) =>
        !link.optional && (index === 0 || startsNewChain(sourceCode, link) || isDoubted(subjectOf(link))),
    )
    .map((link) => makeOptional(sourceCode, link));
  return edits.length > 0 ? edits : undefined;
}
