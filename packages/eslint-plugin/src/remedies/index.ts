// What require-safe-navigation offers for a value that may be nil. docs/suggestions.md lists it.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { enclosing } from '../ast/enclosing';
import { excerpt } from '../ast/excerpt';
import { isFunction } from '../ast/functions';
import { nextLink } from '../ast/links';
import { encloses } from '../ast/node-types';
import { isWriteTarget } from '../ast/write-target';
import type { Context } from '../create-rule';
import { guardLink, linksFrom, type GuardFix } from '../fix/guard-link';
import { toFix } from '../fix/replace';
import { NOT_NIL, type Nullness } from '../nullness';
import { countAsZero, emptyDefault } from './defaults';
import type { Remedy } from './remedy';
import { exitEarly, skipStatement } from './statements';
import { Tolerance } from './tolerance';
import { earlierArguments, isArgument, readsAfter } from './uses';

export { REMEDY_MESSAGES } from './remedy';
export type RemedyId = Remedy['messageId'];

/**
 * The changes that take the crash away, and neither move it further down nor put `NaN` in its place. There may be none.
 * They are never autofixes: only the author knows what should happen without the value.
 *
 * @param subject The expression that may be nil, at the use that throws.
 */
export function suggestRemedies(
  context: Context,
  subject: TSESTree.Node,
  nullness: Nullness,
): TSESLint.ReportSuggestionArray<RemedyId> {
  const name = excerpt(subject, context.sourceCode);
  return remediesFor(context, subject, nullness)
    .filter((remedy) => remedy !== undefined)
    .map(({ messageId, data, edits }) => ({ messageId, data: { subject: name, ...data }, fix: toFix(edits) }));
}

function remediesFor(context: Context, subject: TSESTree.Node, nullness: Nullness): (Remedy | undefined)[] {
  // A value that is always nil is a mistake elsewhere, which a guard would only hide.
  if (!(nullness.valueOf(subject).kinds & NOT_NIL)) return [];
  const { sourceCode } = context;
  const tolerance = new Tolerance(context);
  const isDoubted = (node: TSESTree.Node): boolean => nullness.valueOf(node).doubt !== undefined;
  const endOf = (use: TSESTree.Node): TSESTree.Node => {
    const link = nextLink(use);
    return (link && linksFrom(link).at(-1)) ?? use;
  };
  const guard = (use: TSESTree.Node): GuardFix | undefined => {
    const link = nextLink(use);
    return link && (isWriteTarget(endOf(use)) || tolerance.of(endOf(use)))
      ? guardLink(context, link, isDoubted)
      : undefined;
  };

  const link = nextLink(subject);
  // The uses in other functions are runs of their own. A function that is handed the value will rely on it as this one does.
  const home = enclosing(subject, isFunction) ?? sourceCode.ast;
  const later = readsAfter(endOf(subject), subject, sourceCode, link).filter(
    (read) => encloses(home, read) && (isArgument(read) || !tolerance.of(read)),
  );
  later.push(...earlierArguments(subject, endOf(subject), sourceCode));
  if (later.length > 0) {
    return [
      exitEarly(subject, nullness, tolerance, sourceCode),
      emptyDefault(subject, true, tolerance, context) ?? guardAll([subject, ...later].map(guard)),
    ];
  }
  const only = guard(subject);
  if (only) return [{ messageId: 'guard', data: { spelling: only.spelling }, edits: only.edits }];
  return [
    (link && countAsZero(link, isDoubted, context)) ?? emptyDefault(subject, false, tolerance, context),
    skipStatement(subject, nullness, sourceCode) ?? exitEarly(subject, nullness, tolerance, sourceCode),
  ];
}

function guardAll(guards: (GuardFix | undefined)[]): Remedy | undefined {
  // Calls of the macro could nest, and then their edits would overlap.
  if (!guards.every((guard): guard is GuardFix => guard?.spelling === '?.')) return undefined;
  return { messageId: 'guardAll', data: { count: guards.length }, edits: guards.flatMap(({ edits }) => edits) };
}
