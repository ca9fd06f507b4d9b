import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { constantOf, type Primitive } from '../ast/constant';
import { initialValueOf } from '../ast/initial-value';
import { dottedName, lastName } from '../ast/names';
import { unwrap } from '../ast/wrappers';
import { macroUses } from '../macro';
import { kindOf, NIL, type Nullness } from '../nullness';
import { typesOf } from '../nullness/types/types';
import type { FalsyFallback } from './forms';
import { isNoLoss } from './intent';
import { isCoordinate, namesDefault, validityOf } from './names';

/** `NaN` is never a valid one. */
const FALSY_VALUES: readonly Primitive[] = [0, 0n, '', false];

/** What a page shows for a missing number. */
const PLACEHOLDER = /^(?:[-–—?]+|n\/?a|unknown)$/i;

/** The valid values of the subject that the fallback replaces, where the code shows that it means to replace nil. */
export function lostValues(form: FalsyFallback, nullness: Nullness, sourceCode: TSESLint.SourceCode): Primitive[] {
  const fallback = constantOf(form.fallback, sourceCode);
  // `a || 0` changes no number, and `a || null` is written to turn falsy values into nil.
  if (fallback && !fallback.value) return [];

  const subject = unwrap(form.subject);
  const guarded = guardedSource(subject, sourceCode);
  const source = guarded ?? subject;
  const isPlaceholder = typeof fallback?.value === 'string' && PLACEHOLDER.test(fallback.value);

  const isValid = (value: Primitive): boolean => {
    // `a || true` is never false. With any other fallback `||` on a boolean is logic.
    if (value === false) return fallback?.value === true && lastName(source) !== '';
    const validities = [source, subject].map((node) => validityOf(value, node));
    if (!validities.some(Boolean)) return false;

    const declared = nullness.declaredKinds(form.subject);
    const isExpectedNil = guarded !== undefined || declaresNil(subject, sourceCode);
    if (declared !== undefined) return isExpectedNil && (declared & kindOf(value)) !== 0;
    // Without types, the fallback tells the type of the value.
    if (isPlaceholder) return value === 0 && (isExpectedNil || lastName(source).length > 1);
    if (fallback) return typeof fallback.value === typeof value && (isExpectedNil || validities.includes('surely'));
    const isSure = validities.includes('surely');
    if (isSure && namesDefault(dottedName(form.fallback) ?? '')) return value !== 0n;
    // `frame?.x || left` and `start.x || end.x - width`, but not a row of places to look in: `p.d || p.x || p`.
    const isRow = form.node.type === 'LogicalExpression' && form.node.left !== form.subject;
    return value === 0 && !isRow && (isSure || isCoordinate(source)) && (isExpectedNil || isArithmetic(form.fallback));
  };

  return FALSY_VALUES.filter(
    (value) =>
      isValid(value) &&
      kindOf(value) & nullness.claimedKinds(form.subject) &&
      !isNoLoss(value, source, form, sourceCode),
  );
}

/** The chain that gives the value, if `?.` or the macro guards it: its author was thinking of nil. */
function guardedSource(subject: TSESTree.Node, sourceCode: TSESLint.SourceCode): TSESTree.Node | undefined {
  const macro = macroUses(sourceCode);
  const node = initialValueOf(subject, sourceCode) ?? subject;
  if (node.type === 'CallExpression' && /^(?:nil|strict)$/.test(macro.formOf(node) ?? '')) {
    const [chain, fallback] = node.arguments;
    return chain && !fallback ? unwrap(chain) : undefined;
  }
  return node.parent?.type === 'ChainExpression' || macro.isGuarded(node) ? node : undefined;
}

function isArithmetic(node: TSESTree.Node): boolean {
  return node.type === 'BinaryExpression' && ['-', '*', '/'].includes(node.operator);
}

function declaresNil(node: TSESTree.Node, sourceCode: TSESLint.SourceCode): boolean {
  const types = typesOf(sourceCode);
  if (types?.isStrict) return ((types.kindsAt(node) ?? 0) & NIL) !== 0;
  return (node.type === 'Identifier' || node.type === 'MemberExpression') && Boolean(types?.uncheckedNil(node));
}
