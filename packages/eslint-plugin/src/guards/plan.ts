import type { TSESTree } from '@typescript-eslint/utils';
import { LINK_LIMIT } from '../../../macro/src/usage/signatures';
import { excerpt } from '../ast/excerpt';
import { variableOf } from '../ast/variables';
import { isTypeChecked } from '../compiler/checked-file';
import { assignIfNil, binary, call, type Code, type Edit } from '../fix/code';
import { canParse, macroStyleAt, type MacroStyle } from '../fix/style';
import { findDifference, type Difference } from './difference';
import type { Facts } from './facts';
import type { Fallback, Guard, Idiom } from './guard';
import { isSimpleRoot } from './prefix';

/** What to do about a guard. */
export interface Plan {
  idiom: Idiom;
  loc: TSESTree.SourceLocation;
  tests: readonly TSESTree.Node[];
  /** The new expression. */
  replacement: string;
  edits: Edit[];
  /** Nothing if the rewrite is exact. */
  difference: Difference | undefined;
}

interface Rewrite {
  macro: MacroStyle | undefined;
  fallback: Fallback | undefined;
}

/**
 * Chooses the rewrite: an exact one if there is any, and in the file's style if that can be exact. The macro guards
 * every link, so it cannot always say what `a.b?.c` says.
 */
export function planRewrite(guard: Guard, facts: Facts): Plan | undefined {
  const { context } = facts;
  const { fallbacks = [undefined] } = guard;
  const macro = guard.assigns || guard.steps.length > LINK_LIMIT ? undefined : macroStyleAt(context, guard.root);
  const styles = [...(macro ? [macro] : []), ...(canParse(context, guard.assigns ? 2021 : 2020) ? [undefined] : [])];
  if (styles.length === 0) return undefined;

  const rewrites = styles.flatMap((style) => fallbacks.map((fallback) => ({ macro: style, fallback })));
  const exact = rewrites.find((rewrite) => !differenceOf(guard, rewrite, facts));
  if (!exact && guard.onlyIfExact) return undefined;

  const rewrite = exact ?? { macro, fallback: fallbacks.at(-1) };
  const code = print(guard, rewrite);
  const edits = guard.place(code);
  return {
    idiom: guard.idiom,
    loc: guard.loc,
    tests: guard.tests ?? [],
    replacement: code.text,
    edits: [...(rewrite.macro?.edits ?? []), ...edits],
    difference: exact ? movedDirective(edits) : differenceOf(guard, rewrite, facts),
  };
}

function differenceOf(guard: Guard, { macro, fallback }: Rewrite, facts: Facts): Difference | undefined {
  const steps = macro ? guard.steps.map((step) => ({ ...step, optional: true })) : guard.steps;
  const caveat = guard.caveat ?? (macro && macroCaveat(guard, facts));
  return findDifference(guard, steps, fallback) ?? (caveat === undefined ? undefined : { text: caveat });
}

function macroCaveat({ root, narrowsUntil = 0 }: Guard, { context, sourceCode }: Facts): string | undefined {
  if (!isSimpleRoot(root, sourceCode)) return `the macro also guards '${excerpt(root, sourceCode)}'`;
  if (!isTypeChecked(context) || narrowsUntil === 0) return undefined;
  const isReadAgain =
    root.type !== 'Identifier' ||
    variableOf(root, sourceCode)?.references.some(
      ({ identifier: { range } }) => range[0] > root.range[0] && range[0] < narrowsUntil,
    );
  return isReadAgain ? 'the type checker does not narrow through the macro' : undefined;
}

function print(guard: Guard, rewrite: Rewrite): Code {
  const code = printChain(guard, rewrite);
  return guard.tail?.print(code) ?? code;
}

function printChain(guard: Guard, { macro, fallback }: Rewrite): Code {
  const chain = guard.print(!macro);
  if (macro) return call(macro.name, chain, ...(fallback ? [fallback.code] : []));
  if (!fallback) return chain;
  return guard.assigns ? assignIfNil(chain, fallback.code) : binary(chain, '??', fallback.code);
}

function movedDirective(edits: readonly Edit[]): Difference | undefined {
  return edits.some(({ movesDirective }) => movesDirective)
    ? { text: 'the rewrite moves a comment that a tool reads' }
    : undefined;
}
