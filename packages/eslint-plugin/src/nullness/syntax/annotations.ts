// Reads the types of TypeScript and Flow from their syntax. A name is followed only as far as this file defines it.
import type { TSESTree } from '@typescript-eslint/utils';
import { variableNamed } from '../../ast/variables';
import { NIL, NULL, UNDEFINED, type Kinds } from '../state/kinds';
import { nilOfUnion, withNil, type DeclaredType } from './declared-type';
import type { FileSyntax } from './file-syntax';
import { memoized } from './memo';

/** The fields that are read, whichever sort of node has them. Flow's nodes are not in `TSESTree`. */
export interface Annotated {
  readonly type: string;
  readonly name?: string;
  readonly optional?: boolean;
  readonly computed?: boolean;
  readonly key?: Annotated;
  readonly id?: Annotated;
  readonly typeName?: Annotated;
  readonly expression?: Annotated;
  readonly typeAnnotation?: Annotated | null;
  readonly right?: Annotated;
  readonly value?: Annotated;
  readonly body?: Annotated | readonly Annotated[];
  readonly types?: readonly Annotated[];
  readonly members?: readonly Annotated[];
  readonly properties?: readonly Annotated[];
  readonly extends?: readonly Annotated[];
  readonly typeArguments?: { readonly params: readonly Annotated[] } | null;
  readonly typeParameters?: { readonly params: readonly Annotated[] } | null;
}

const DEPTH_LIMIT = 12;

const set = (names: string): ReadonlySet<string> => new Set(names.split(' '));
const WRAPPERS = set('TSTypeAnnotation TypeAnnotation TSParenthesizedType');
const NULLS = set('TSNullKeyword NullLiteralTypeAnnotation');
const UNDEFINEDS = set('TSUndefinedKeyword VoidTypeAnnotation');
const UNIONS = set('TSUnionType UnionTypeAnnotation');
const INTERSECTIONS = set('TSIntersectionType IntersectionTypeAnnotation');
const REFERENCES = set('TSTypeReference GenericTypeAnnotation TSInterfaceHeritage InterfaceExtends');
const ALIASES = set('TSTypeAliasDeclaration TypeAlias');
const INTERFACES = set('TSInterfaceDeclaration InterfaceDeclaration');
const TYPE_PARAMETERS = set('TSTypeParameter TypeParameter TSInferType TSMappedType');
const NEVER_NIL = set(
  'TSStringKeyword TSNumberKeyword TSBooleanKeyword TSBigIntKeyword TSSymbolKeyword TSObjectKeyword TSArrayType ' +
    'TSTupleType TSFunctionType TSConstructorType TSLiteralType TSTemplateLiteralType TSTypeLiteral TSTypeOperator ' +
    'TSInterfaceBody StringTypeAnnotation NumberTypeAnnotation BooleanTypeAnnotation ArrayTypeAnnotation ' +
    'TupleTypeAnnotation FunctionTypeAnnotation StringLiteralTypeAnnotation NumberLiteralTypeAnnotation ' +
    'ObjectTypeAnnotation',
);

/** Generics that have the members of their first argument. */
const TRANSPARENT = set('Readonly $ReadOnly $Exact PropsWithChildren');
/** Names from elsewhere that do allow nil, or may: `Maybe<T>`, `ReactNode`, `ReturnType<F>`. */
const UNCLEAR = /^(?:Maybe|Nullable|Nullish|Optional|ReactNode|Node|ReturnType|Awaited|Exclude|Extract|\$\w+|Json\w*)$/;

/** The type of a parameter, a field or a member of a type, with its `?`. */
export function annotationOf(file: FileSyntax, holder: Annotated, depth = 0): DeclaredType | undefined {
  const written = holder.type === 'ObjectTypeProperty' ? holder.value : holder.typeAnnotation;
  if (!written && !holder.optional) return undefined;
  const type = readType(file, written ?? holder, depth);
  return holder.optional ? withNil(type, (type.nil ?? 0) | UNDEFINED) : type;
}

export function readType(file: FileSyntax, written: Annotated, depth = 0): DeclaredType {
  const node = written as TSESTree.Node;
  const read = (inner: Annotated): DeclaredType => readType(file, inner, depth + 1);
  const type = (nil: Kinds | undefined, parts: Partial<DeclaredType> = {}): DeclaredType => ({
    nil,
    form: written.type.endsWith('Annotation') && !written.type.startsWith('TS') ? 'Flow' : 'TypeScript',
    node,
    line: node.loc.start.line,
    member: parts.member ?? (() => undefined),
    awaited: parts.awaited ?? (() => undefined),
  });
  const allOf = (parts: readonly Annotated[]): DeclaredType =>
    type(0, { member: (name) => parts.map((part) => read(part).member(name)).find(Boolean) });

  if (depth > DEPTH_LIMIT) return type(undefined);
  if (NULLS.has(written.type)) return type(NULL);
  if (UNDEFINEDS.has(written.type)) return type(UNDEFINED);
  if (written.typeAnnotation && WRAPPERS.has(written.type)) return read(written.typeAnnotation);
  if (written.typeAnnotation && written.type === 'NullableTypeAnnotation')
    return type(NIL, read(written.typeAnnotation));
  if (INTERSECTIONS.has(written.type)) return allOf(written.types ?? []);
  if (UNIONS.has(written.type)) {
    const parts = written.types?.map(read) ?? [];
    // The members of `A | B` depend on which it is.
    const values = parts.filter((part) => !NULLS.has(part.node.type) && !UNDEFINEDS.has(part.node.type));
    return type(nilOfUnion(parts.map(({ nil }) => nil)), values.length === 1 ? values[0] : {});
  }
  if (!REFERENCES.has(written.type)) {
    const member = (name: string): DeclaredType | undefined => {
      const found = membersOf(file, written).get(name);
      return found && annotationOf(file, found);
    };
    return NEVER_NIL.has(written.type) ? type(0, { member }) : type(undefined);
  }

  const { name = '', right, id } = written.typeName ?? written.id ?? written.expression ?? written;
  const [argument] = (written.typeArguments ?? written.typeParameters)?.params ?? [];
  const definitions = (name && variableNamed(name, node, file.sourceCode)?.defs) || [];
  const defined = definitions.map((definition) => definition.node as Annotated);
  if (defined.some((one) => TYPE_PARAMETERS.has(one.type))) return type(undefined);
  const alias = defined.find((one) => ALIASES.has(one.type));
  const aliased = alias && (alias.typeAnnotation ?? alias.right);
  if (aliased) {
    const target = read(aliased);
    return type(target.nil, target);
  }
  const interfaces = defined.filter((one) => INTERFACES.has(one.type));
  if (interfaces.length > 0) return allOf(interfaces.flatMap((one) => [one.body ?? [], one.extends ?? []].flat()));

  const word = name || (right ?? id)?.name || '';
  if (argument && word === 'Promise') return type(0, { awaited: () => read(argument) });
  if (argument && TRANSPARENT.has(word)) return read(argument);
  return type(UNCLEAR.test(word) ? undefined : 0);
}

const membersOf = memoized((_file: FileSyntax, { members, properties, body }: Annotated) => {
  const named = [members ?? properties ?? body ?? []].flat().filter(({ computed }) => !computed);
  return new Map(named.map((member) => [member.key?.name, member]));
});
