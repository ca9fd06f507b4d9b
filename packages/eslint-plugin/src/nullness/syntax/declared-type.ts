import type { TSESTree } from '@typescript-eslint/utils';
import type { Kinds } from '../state/kinds';

/** What an annotation or a JSDoc comment says about a value. */
export interface DeclaredType {
  /** The nil that it allows: 0 if it says that the value is never nil. Nothing for `any`, a generic and the like. */
  readonly nil: Kinds | undefined;
  readonly form: 'TypeScript' | 'Flow' | 'JSDoc';
  /** The annotation, or the code that the comment is about. */
  readonly node: TSESTree.Node;
  /** The line on which it is written. */
  readonly line: number;
  /** Nothing unless this file spells the member out. */
  member(name: string): DeclaredType | undefined;
  /** The `T` of `Promise<T>`. */
  awaited(): DeclaredType | undefined;
}

export function withNil(type: DeclaredType, nil: Kinds | undefined): DeclaredType {
  return nil === type.nil ? type : { ...type, nil };
}

/** The nil of a union. A part that says nothing keeps the others from saying "never". */
export function nilOfUnion(parts: readonly (Kinds | undefined)[]): Kinds | undefined {
  const nil = parts.reduce<Kinds>((sum, part) => sum | (part ?? 0), 0);
  return nil === 0 && parts.includes(undefined) ? undefined : nil;
}
