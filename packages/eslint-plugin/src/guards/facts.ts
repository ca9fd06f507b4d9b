import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Primitive } from '../ast/constant';
import { excerpt } from '../ast/excerpt';
import type { Context } from '../create-rule';
import { ANY, kindOf, NIL, UNDEFINED, type Kinds, type Nullness } from '../nullness';
import { typesOf } from '../nullness/types/types';
import type { Subject } from './guard';
import { MemberTypes } from './member-types';
import { FALSY_VALUES } from './values';

/** A rule's file, with the answers of the shared analysis in the terms that guards are compared in. */
export class Facts {
  readonly sourceCode: TSESLint.SourceCode;
  /** Nothing without type information. */
  readonly types: MemberTypes | undefined;

  constructor(
    readonly context: Context,
    private readonly nullness: Nullness,
  ) {
    this.sourceCode = context.sourceCode;
    const types = typesOf(context.sourceCode);
    this.types = types && new MemberTypes(types);
  }

  /** By the code and the types. */
  canBeNil(node: TSESTree.Node): boolean {
    return (this.nullness.claimedKinds(node) & NIL) !== 0;
  }

  /** By the code alone. */
  canBeNilAtRunTime(node: TSESTree.Node): boolean {
    return (this.nullness.valueOf(node).kinds & NIL) !== 0;
  }

  /** By the types alone. */
  isDeclaredPresent(node: TSESTree.Node): boolean {
    return ((this.nullness.declaredKinds(node) ?? NIL) & NIL) === 0;
  }

  subject(node: TSESTree.Node): Subject {
    return { text: () => excerpt(node, this.sourceCode), values: () => this.valuesOf(node) };
  }

  /** The falsy values that an expression can have. A type that lists one of the two nils is believed about the other. */
  valuesOf(node: TSESTree.Node): Primitive[] {
    const declared = this.nullness.declaredKinds(node) ?? ANY;
    return valuesIn(this.nullness.claimedKinds(node) & (declared & NIL ? declared : ANY));
  }

  /** The same for a path that is not written as an expression. Any member may be missing. */
  valuesAlong(object: TSESTree.Node, names: readonly (string | undefined)[]): Primitive[] {
    return valuesIn((this.types?.kindsAlong(object, names) ?? ANY) | UNDEFINED);
  }
}

function valuesIn(kinds: Kinds): Primitive[] {
  return FALSY_VALUES.filter((value) => kindOf(value) & kinds);
}
