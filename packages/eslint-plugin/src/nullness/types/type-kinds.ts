// The values of TypeFlags differ between versions of TypeScript, and the plugin must not load a copy of its own. So
// types are told apart by their methods and fields.
import type ts from 'typescript';
import * as kinds from '../state/kinds';

const INTRINSICS = new Map([
  ['null', kinds.NULL],
  ['undefined', kinds.UNDEFINED],
  ['false', kinds.FALSE],
  ['true', kinds.TRUTHY],
  ['string', kinds.STRING],
  ['number', kinds.NUMBER],
  ['bigint', kinds.BIGINT],
  ['symbol', kinds.TRUTHY],
  ['object', kinds.TRUTHY],
]);

/** `SymbolFlags.Optional`. These flags are the same in every version. */
const OPTIONAL = 1 << 24;

const PRIMITIVE_MEMBERS: ReadonlySet<string> = new Set(
  [Object, String, Number].flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype)),
);

/** The kinds of value in a type. Nothing for `any`, `unknown`, `void`, `never` and generic types. */
export function kindsOfType(type: ts.Type, checker: ts.TypeChecker): kinds.Kinds | undefined {
  if (type.isUnionOrIntersection()) {
    const parts = type.types.map((part) => kindsOfType(part, checker));
    // The objects in an intersection such as `string & Brand` do not make it truthy.
    return parts.reduce((sum, part) => (sum === undefined || part === undefined ? undefined : sum | part), 0);
  }
  if ('intrinsicName' in type) return INTRINSICS.get(String(type.intrinsicName));
  if (type.isLiteral()) {
    return kinds.kindOf(typeof type.value === 'object' ? BigInt(type.value.base10Value) : type.value);
  }
  if ('isThisType' in type) return kinds.TRUTHY;
  if ('texts' in type) return kinds.STRING;
  const isObject = type.getSymbol() ?? checker.isTupleType(type);
  if (!isObject || (type.isTypeParameter() as boolean)) return undefined;
  return kinds.TRUTHY | primitivesIn(type, checker);
}

/** `{}` and `{ length: number }` take primitives too. */
function primitivesIn(type: ts.Type, checker: ts.TypeChecker): kinds.Kinds {
  // Comparing types is slow, and most have a required member that settles it.
  if (checker.isArrayType(type) || type.getProperties().some(rulesOutPrimitives)) return 0;
  const accepts = (primitive: ts.Type): boolean => checker.isTypeAssignableTo(primitive, type);
  return (
    (accepts(checker.getStringType()) ? kinds.STRING : 0) |
    (accepts(checker.getNumberType()) ? kinds.NUMBER : 0) |
    (accepts(checker.getBigIntType()) ? kinds.BIGINT : 0) |
    (accepts(checker.getFalseType()) ? kinds.BOOLEAN : 0)
  );
}

/** A name that starts with `__@` stands for a symbol, such as the iterator that strings have. */
function rulesOutPrimitives({ flags, name }: ts.Symbol): boolean {
  return !(flags & OPTIONAL) && !PRIMITIVE_MEMBERS.has(name) && !name.startsWith('__@');
}
