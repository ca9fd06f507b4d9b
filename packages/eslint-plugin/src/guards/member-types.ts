import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import type { Kinds } from '../nullness';
import type { Types } from '../nullness/types/types';

/** What the checker says about members that a rewrite would spell out. A name is `undefined` where the key varies. */
export class MemberTypes {
  constructor(private readonly types: Types) {}

  /** `any` has every member, and may hold anything. */
  isAny(node: TSESTree.Node): boolean {
    return this.types.checker.typeToString(this.types.typeAt(node)) === 'any';
  }

  /** Whether the value is one of several kinds of object. `any` may stand for a type that was not resolved. */
  mayBeUnion(node: TSESTree.Node): boolean {
    const { checker } = this.types;
    const type = this.types.typeAt(node);
    return this.isAny(node) || checker.getNonNullableType(checker.getBaseConstraintOfType(type) ?? type).isUnion();
  }

  /** Whether `node?.a?.b` compiles. */
  compiles(node: TSESTree.Node, names: readonly (string | undefined)[]): boolean {
    return this.isAny(node) || this.typeAlong(node, names) !== undefined;
  }

  /** Whether the type is an object's, and neither lists this key nor takes any key. */
  rulesOutKey(node: TSESTree.Node, key: string): boolean {
    const type = this.types.checker.getNonNullableType(this.types.typeAt(node));
    const parts = type.isUnion() ? type.types : [type];
    return this.types.kindsOf(type) !== undefined && !parts.some((part) => this.memberOf(part, key));
  }

  kindsAlong(node: TSESTree.Node, names: readonly (string | undefined)[]): Kinds | undefined {
    const type = this.typeAlong(node, names);
    return type && this.types.kindsOf(type);
  }

  private typeAlong(node: TSESTree.Node, names: readonly (string | undefined)[]): ts.Type | undefined {
    let type: ts.Type | undefined = this.types.typeAt(node);
    for (const name of names) type = type && this.memberOf(type, name);
    return type;
  }

  private memberOf(owner: ts.Type, name: string | undefined): ts.Type | undefined {
    const { checker } = this.types;
    if (name === undefined) return undefined;
    const type = checker.getApparentType(checker.getNonNullableType(owner));
    const property = checker.getPropertyOfType(type, name);
    if (property) return checker.getTypeOfSymbol(property);
    return (/^\d+$/.test(name) ? type.getNumberIndexType() : undefined) ?? type.getStringIndexType();
  }
}
