import type { ParserServicesWithTypeInformation, TSESLint, TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { DECLARED_NIL } from '../models/causes';
import type { Doubt } from '../state/doubt';
import { NIL, type Kinds } from '../state/kinds';
import { declaredNil } from './declared-nil';
import { kindsOfType } from './type-kinds';

/** Nothing unless the parser has made a program. */
export function typesOf({ parserServices }: TSESLint.SourceCode): Types | undefined {
  return parserServices?.program ? new Types(parserServices as ParserServicesWithTypeInformation) : undefined;
}

/** What TypeScript says about the nodes of a file. */
export class Types {
  private readonly kinds = new Map<ts.Type, Kinds | undefined>();
  private strict: boolean | undefined;

  constructor(private readonly services: ParserServicesWithTypeInformation) {}

  get checker(): ts.TypeChecker {
    return this.services.program.getTypeChecker();
  }

  /** Whether `strictNullChecks` is on. Its default depends on the version, so the checker is asked. */
  get isStrict(): boolean {
    const { checker } = this;
    return (this.strict ??= checker.getNullableType(checker.getStringType(), checker.getNullType().flags).isUnion());
  }

  /** The type of a link in an optional chain leaves out the `undefined` of an earlier `?.`. */
  typeAt(node: TSESTree.Node): ts.Type {
    const checker: ts.TypeChecker & { getNonOptionalType?(type: ts.Type): ts.Type } = this.checker;
    const type = this.services.getTypeAtLocation(node);
    return checker.getNonOptionalType?.(type) ?? type;
  }

  /** Without `strictNullChecks` every type holds nil. */
  kindsOf(type: ts.Type): Kinds | undefined {
    if (!this.kinds.has(type)) this.kinds.set(type, kindsOfType(type, this.checker));
    const kinds = this.kinds.get(type);
    return kinds === undefined || this.isStrict ? kinds : kinds | NIL;
  }

  kindsAt(node: TSESTree.Node): Kinds | undefined {
    return this.kindsOf(this.typeAt(node));
  }

  /** Unlike `kindsAt`, it also answers for a union with a generic member. */
  listsNil(node: TSESTree.Node): boolean {
    const type = this.typeAt(node);
    return type.isUnion() && type.types.some((member) => (this.kindsOf(member) ?? 0) & NIL);
  }

  /** The declared property. Nothing for one that comes from an index signature. */
  propertyOf(object: TSESTree.Node, name: string): ts.Symbol | undefined {
    const { checker } = this;
    return checker.getPropertyOfType(checker.getApparentType(checker.getNonNullableType(this.typeAt(object))), name);
  }

  symbolAt(node: TSESTree.Node): ts.Symbol | undefined {
    return this.services.getSymbolAtLocation(node.type === 'MemberExpression' ? node.property : node);
  }

  isInDefaultLibrary(declaration: ts.Node): boolean {
    return this.services.program.isSourceFileDefaultLibrary(declaration.getSourceFile());
  }

  /** Where TypeScript does not check for nil: the doubt about a name, member or call that is declared to allow it. */
  declaredDoubt(node: TSESTree.Identifier | TSESTree.MemberExpression | TSESTree.CallExpression): Doubt | undefined {
    if (this.isStrict) return undefined;
    const declaration = this.declarationOf(node);
    if (!declaration || this.isInDefaultLibrary(declaration)) return undefined;
    const nil = declaredNil(declaration, this.checker, node.type === 'CallExpression');
    return nil ? { cause: DECLARED_NIL, node, nil } : undefined;
  }

  private declarationOf(node: TSESTree.Node): ts.Declaration | undefined {
    if (node.type === 'CallExpression') {
      if (node.parent.type === 'ExpressionStatement') return undefined;
      return this.checker.getResolvedSignature(this.services.esTreeNodeToTSNodeMap.get(node))?.declaration;
    }
    const { parent } = node;
    const isDestructured = parent?.type === 'Property' && parent.value === node && parent.key.type === 'Identifier';
    const symbol = isDestructured
      ? this.propertyOf(parent.parent, (parent.key as TSESTree.Identifier).name)
      : this.symbolAt(node);
    return symbol?.declarations?.[0];
  }
}
