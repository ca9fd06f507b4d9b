// What the other callers of a function expect of it. That a function can give nil says little: most such exits are for
// input that no caller has. It says more where callers test the result, and less where many rely on it.
import type { TSESTree } from '@typescript-eslint/utils';
import { lastName } from '../../ast/names';
import { unwrap } from '../../ast/wrappers';
import { habitIn, type Habit } from '../project/habits';
import { memoized } from '../syntax/memo';
import type { SourceFile } from '../view/source-file';
import { isSaved, projectOf, rootOf } from './other-files';

const inFile = memoized(({ sourceCode }: SourceFile, words: string) => habitIn(sourceCode.text, words));

const inPackage = memoized((file: SourceFile, words: string): Habit => {
  const own = inFile(file, words);
  const others = isSaved(file) ? projectOf(file)?.habitOf(words, rootOf(file), file.filename) : undefined;
  return { tested: own.tested + (others?.tested ?? 0), relied: own.relied + (others?.relied ?? 0) };
});

export function habitInFile(file: SourceFile, callee: TSESTree.Node): Habit {
  return inFile(file, wordsFor(callee));
}

export function habitInPackage(file: SourceFile, callee: TSESTree.Node): Habit {
  return inPackage(file, wordsFor(callee));
}

/** `findUser`, but `Config.get`, since many things have a `get`. */
function wordsFor(written: TSESTree.Node): string {
  const callee = unwrap(written);
  const name = lastName(callee) || '?';
  const owner = callee.type === 'MemberExpression' && !/[a-z][A-Z]/.test(name) ? lastName(callee.object) : '';
  return owner ? `${owner}.${name}` : name;
}
