import type { ParserServicesWithTypeInformation, TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { isLink, nextLink, subjectOf } from '../../ast/links';
import { perFile } from '../../ast/per-file';
import { staticName } from '../../ast/static-name';
import type { Tree } from '../../ast/tree';
import { unwrap } from '../../ast/wrappers';
import { NIL, UNDEFINED, type Kinds } from '../state/kinds';
import { declaredNil } from './declared-nil';
import { kindsOfType } from './type-kinds';

/** Nothing unless the parser has made a program. */
export function typesOf(sourceCode: Tree): Types | undefined {
  return sourceCode.parserServices?.program ? sharedTypes(sourceCode) : undefined;
}

const sharedTypes = perFile(
  ({ parserServices }: Tree) => new Types(parserServices as ParserServicesWithTypeInformation),
);

/** What TypeScript says about the nodes of a file. */
export class Types {
  private readonly kinds = new Map<ts.Type, Kinds | undefined>();
  private readonly types = new Map<TSESTree.Node, ts.Type>();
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

  /** Whether the compiler reports errors in the file. In JavaScript it does so only when asked to. */
  checks(filename: string, text: string): boolean {
    if (/^\s*\/\/\s*@ts-nocheck\b/m.test(text)) return false;
    if (!/\.[cm]?jsx?$/.test(filename)) return true;
    return this.services.program.getCompilerOptions().checkJs === true || /^\s*\/\/\s*@ts-check\b/m.test(text);
  }

  typeAt(node: TSESTree.Node): ts.Type {
    // The checker works out an expression's type anew each time.
    const type = this.types.get(node) ?? this.services.getTypeAtLocation(node);
    this.types.set(node, type);
    return type;
  }

  /** Without `strictNullChecks` every type holds nil. */
  kindsOf(type: ts.Type): Kinds | undefined {
    if (!this.kinds.has(type)) this.kinds.set(type, kindsOfType(type, this.checker));
    const kinds = this.kinds.get(type);
    return kinds === undefined || this.isStrict ? kinds : kinds | NIL;
  }

  /** For a link in the middle of an optional chain, the `undefined` of an earlier `?.` is left out. */
  kindsAt(node: TSESTree.Node): Kinds | undefined {
    const kinds = this.kindsOf(this.typeAt(node));
    return kinds && kinds & UNDEFINED && this.onlySeemsUndefined(node) ? kinds & ~UNDEFINED : kinds;
  }

  /** Unlike `kindsAt`, it also answers for a union with a generic member or `void`. */
  listsNil(node: TSESTree.Node): boolean {
    const kindsOf = (one: ts.Type): Kinds =>
      this.kindsOf(one) ?? ('intrinsicName' in one && one.intrinsicName === 'void' ? UNDEFINED : 0);
    const kinds = this.kindsAt(node) ?? membersOf(this.typeAt(node)).reduce((sum, one) => sum | kindsOf(one), 0);
    return Boolean(kinds & NIL);
  }

  /** The declared property. Nothing for one that comes from an index signature. */
  propertyOf(object: TSESTree.Node, name: string): ts.Symbol | undefined {
    const { checker } = this;
    return checker.getPropertyOfType(checker.getApparentType(checker.getNonNullableType(this.typeAt(object))), name);
  }

  memberAt(node: TSESTree.MemberExpression): ts.Symbol | undefined {
    if (node.property.type === 'PrivateIdentifier') return this.symbolAt(node);
    const name = staticName(node);
    return name === undefined ? undefined : this.propertyOf(node.object, name);
  }

  symbolAt(node: TSESTree.Node): ts.Symbol | undefined {
    return this.services.getSymbolAtLocation(node.type === 'MemberExpression' ? node.property : node);
  }

  isInDefaultLibrary(declaration: ts.Node): boolean {
    return this.services.program.isSourceFileDefaultLibrary(declaration.getSourceFile());
  }

  /** Where TypeScript does not check for nil: the nil that a name, member or call is declared to allow. */
  uncheckedNil(node: TSESTree.Identifier | TSESTree.MemberExpression | TSESTree.CallExpression): Kinds {
    const declaration = this.isStrict ? undefined : this.declarationOf(node);
    return !declaration || this.isInDefaultLibrary(declaration) ? 0 : declaredNil(declaration, this.checker, node);
  }

  /** Where TypeScript does not check for nil: what a return type of `never` or `asserts x` says about a call. */
  declaredRole(call: TSESTree.CallExpression): 'exit' | 'check' | undefined {
    const returns = this.isStrict ? undefined : this.signatureOf(call)?.declaration?.type?.getText();
    if (returns === 'never') return 'exit';
    return returns?.startsWith('asserts ') ? 'check' : undefined;
  }

  private onlySeemsUndefined(node: TSESTree.Node): boolean {
    if (!this.isStrict || nextLink(node) !== node.parent || !followsOptionalLink(node)) return false;
    let own: (ts.Type | undefined)[] = [undefined];
    if (node.type === 'CallExpression') own = this.resultsOf(node);
    if (node.type === 'MemberExpression') own = [this.declaredTypeOf(node)];
    return own.every((type) => type && !((this.kindsOf(type) ?? UNDEFINED) & UNDEFINED));
  }

  private declaredTypeOf(node: TSESTree.MemberExpression): ts.Type | undefined {
    const symbol = this.memberAt(node);
    return symbol && this.checker.getTypeOfSymbol(symbol);
  }

  /** The members of the callee's return type, with the type arguments of this call put in. */
  private resultsOf(call: TSESTree.CallExpression): (ts.Type | undefined)[] {
    const { checker } = this;
    const resolved = this.signatureOf(call);
    const declared = membersOf(checker.getNonNullableType(this.typeAt(call.callee)))
      .flatMap((callee) => callee.getCallSignatures())
      .filter((signature, _index, all) => all.length === 1 || signature.declaration === resolved?.declaration);
    if (!resolved || declared.length !== 1) return [undefined];
    const parameters: readonly ts.Type[] = declared[0]?.typeParameters ?? [];
    const given =
      'getTypeArgumentsForResolvedSignature' in checker && checker.getTypeArgumentsForResolvedSignature(resolved);
    return declared
      .flatMap((one) => membersOf(one.getReturnType()))
      .map((type) => (given && given[parameters.indexOf(type)]) || type);
  }

  private signatureOf(call: TSESTree.CallExpression): ts.Signature | undefined {
    return this.checker.getResolvedSignature(this.services.esTreeNodeToTSNodeMap.get(call));
  }

  private declarationOf(node: TSESTree.Node): ts.Declaration | undefined {
    if (node.type === 'CallExpression') {
      if (node.parent.type === 'ExpressionStatement') return undefined;
      return this.signatureOf(node)?.declaration;
    }
    const { parent } = node;
    const isDestructured = parent?.type === 'Property' && parent.value === node && parent.key.type === 'Identifier';
    const symbol = isDestructured
      ? this.propertyOf(parent.parent, (parent.key as TSESTree.Identifier).name)
      : this.symbolAt(node);
    return symbol?.declarations?.[0];
  }
}

function membersOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

function followsOptionalLink(last: TSESTree.Node): boolean {
  for (let link = last; isLink(link); link = unwrap(subjectOf(link)))
    if ('optional' in link && link.optional) return true;
  return false;
}
