import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Primitive } from '../ast/constant';
import { lastName, wordsOf } from '../ast/names';
import { unwrap, withWrappers } from '../ast/wrappers';
import { isBundlerRoot } from '../macro/bundler-roots';

const words = (...lines: string[]): ReadonlySet<string> => new Set(lines.flatMap((line) => line.split(' ')));

/** The last words of names whose `0` or `''` is as good as missing. */
const NEVER_VALID = new Map<Primitive, ReadonlySet<string>>([
  [0, words('id status code length size page line version')],
  [
    '',
    words(
      'id key code status type kind mode method version format encoding locale lang language currency',
      'message msg error reason stack url uri href host hostname path pathname file filename dir env',
    ),
  ],
]);

/** The last words of names that are often empty on purpose. */
const OFTEN_EMPTY = words(
  'prefix suffix sep separator delimiter glue eol indent padding replacement placeholder default',
  'text value label title caption alt description note notes comment bio nickname content body query',
);

/** Whether a value that nothing else is known about can be expected to be this falsy one, and valid. */
export function isPlausible(value: Primitive, source: TSESTree.Node): boolean {
  if (value === '') return OFTEN_EMPTY.has(lastWord(source));
  // The groups of a match are strings, whatever the fallback is.
  const owner = source.type === 'MemberExpression' ? unwrap(source.object) : undefined;
  return !(owner?.type === 'CallExpression' && /^(?:match|exec)$/.test(lastName(owner.callee)));
}

/** Whether the code shows that `||` is there to replace this falsy value too. */
export function isMeantToGo(
  value: Primitive,
  source: TSESTree.Node,
  fallback: TSESTree.Node,
  sourceCode: TSESLint.SourceCode,
): boolean {
  // A variable of the environment is unset by making it empty, and `a?.trim() || d` is written for blank text.
  if (isBundlerRoot(source, sourceCode) || (source.type === 'CallExpression' && value === '')) return true;
  if (NEVER_VALID.get(value)?.has(lastWord(source))) return true;
  return value === 0 && isDivisor(withWrappers(fallback));
}

function lastWord(node: TSESTree.Node): string {
  return wordsOf(lastName(node)).at(-1) ?? '';
}

function isDivisor(node: TSESTree.Node): boolean {
  const { parent } = node;
  const isOperation = parent?.type === 'BinaryExpression' || parent?.type === 'AssignmentExpression';
  return isOperation && parent.right === node && /^[/%]=?$/.test(parent.operator);
}
