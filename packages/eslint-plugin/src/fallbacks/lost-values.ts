import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { constantOf, type Primitive } from '../ast/constant';
import { initialValueOf } from '../ast/initial-value';
import { unwrap } from '../ast/wrappers';
import { macroUses } from '../macro';
import { kindOf, NIL, type Nullness } from '../nullness';
import { typesOf } from '../nullness/types/types';
import { isMeantToGo, isPlausible } from './intent';

/** `a || b` or `a ||= b` */
export type OrFallback = TSESTree.AssignmentExpression | TSESTree.LogicalExpression;

/** The falsy value of each type. `NaN` is never a valid one. */
const FALSY_BY_TYPE: Readonly<Record<string, Primitive>> = { number: 0, bigint: 0n, string: '', boolean: false };

/** The valid values of `subject` that the `||` replaces, where the code shows that it means to replace nil. */
export function lostValues(
  subject: TSESTree.Node,
  node: OrFallback,
  nullness: Nullness,
  sourceCode: TSESLint.SourceCode,
): Primitive[] {
  const fallback = constantOf(node.right, sourceCode);
  // `a || 0` changes no number, and `a || null` is written to turn falsy values into nil.
  if (fallback && !fallback.value) return [];

  const declared = nullness.declaredKinds(subject);
  const source = guardedSource(subject, sourceCode);
  let candidates: Primitive[];
  if (declared === undefined) {
    // Without types, the fallback tells the type of the value.
    candidates =
      source && fallback ? [FALSY_BY_TYPE[typeof fallback.value]].filter((value) => isPlausible(value, source)) : [];
  } else {
    // `a || b` on two booleans is logic, not a fallback.
    const isListed = (value: Primitive): boolean =>
      (kindOf(value) & declared) !== 0 && (value !== false || fallback !== undefined);
    candidates =
      source || declaresNil(unwrap(subject), sourceCode) ? Object.values(FALSY_BY_TYPE).filter(isListed) : [];
  }
  return candidates.filter(
    (value) =>
      kindOf(value) & nullness.valueOf(subject).kinds &&
      !isMeantToGo(value, source ?? unwrap(subject), node, sourceCode),
  );
}

/** The chain that gives the value, if `?.` or the macro guards it: its author was thinking of nil. */
function guardedSource(subject: TSESTree.Node, sourceCode: TSESLint.SourceCode): TSESTree.Node | undefined {
  const macro = macroUses(sourceCode);
  const node = initialValueOf(unwrap(subject), sourceCode) ?? unwrap(subject);
  if (node.type === 'CallExpression' && /^(?:nil|strict)$/.test(macro.formOf(node) ?? '')) {
    const [chain, fallback] = node.arguments;
    return chain && !fallback ? unwrap(chain) : undefined;
  }
  return node.parent?.type === 'ChainExpression' || macro.isGuarded(node) ? node : undefined;
}

function declaresNil(node: TSESTree.Node, sourceCode: TSESLint.SourceCode): boolean {
  const types = typesOf(sourceCode);
  if (types?.isStrict) return ((types.kindsAt(node) ?? 0) & NIL) !== 0;
  return (node.type === 'Identifier' || node.type === 'MemberExpression') && types?.declaredDoubt(node) !== undefined;
}
