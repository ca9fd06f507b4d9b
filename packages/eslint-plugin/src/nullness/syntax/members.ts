import type { TSESTree } from '@typescript-eslint/utils';
import { lastName } from '../../ast/names';
import type { FileSyntax } from './file-syntax';
import { groupBy } from './group-by';
import { memoizedInFile } from './memo';

/** Every `x.name` of the file. With `[]`, every `x[key]` whose key varies. */
export function membersNamed(file: FileSyntax, name: string): readonly TSESTree.MemberExpression[] {
  return byName(file).get(name) ?? [];
}

const byName = memoizedInFile(({ outline }: FileSyntax) =>
  groupBy(outline.members, (member) => lastName(member) || '[]'),
);

/** For a part of an object pattern, all its parts. Nothing for any other read of a member. */
export function partsBeside(read: TSESTree.Node): TSESTree.Node[] | undefined {
  const pattern = read.parent?.parent;
  return pattern?.type === 'ObjectPattern' ? pattern.properties.flatMap((one) => one.value ?? []) : undefined;
}
