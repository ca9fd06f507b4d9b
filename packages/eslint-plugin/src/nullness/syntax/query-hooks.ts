// The hooks that fetch data for a React component.
import type { TSESTree } from '@typescript-eslint/utils';
import { importedAs } from '../../ast/imported';
import { lastName } from '../../ast/names';
import { staticName } from '../../ast/static-name';
import { contains } from '../../ast/walk';
import type { FileSyntax } from './file-syntax';

export const LOADING = /^(?:is)?(?:loading|pending|fetching|validating)$/i;
export const FAILURE = /^(?:is)?error$/i;

const LIBRARIES = /^(?:swr(?:\/\w+)?|react-query|@tanstack\/react-query|@apollo\/(?:client(?:\/react)?|react-hooks))$/;
const HOOKS = /^use(?:SWR(?:Immutable|Infinite)?|(?:Infinite)?Query)$/;
const STARTS_FILLED = /\b(?:initialData|placeholderData|fallbackData|suspense)\b/;

/** A call of a library's own hook, or of one that looks like it, with nothing in its arguments to start from. */
export function isQuery(file: FileSyntax, call: TSESTree.Node): call is TSESTree.CallExpression {
  if (call.type !== 'CallExpression' || !lastName(call.callee).startsWith('use')) return false;
  if (!(isOfLibrary(file, call) || looksLikeQuery(file, call))) return false;
  return !contains(
    call.arguments,
    file.sourceCode,
    (node) => node.type === 'Identifier' && STARTS_FILLED.test(node.name),
  );
}

export function isOfLibrary({ sourceCode }: FileSyntax, { callee }: TSESTree.CallExpression): boolean {
  return HOOKS.test(lastName(callee)) && LIBRARIES.test(importedAs(callee, sourceCode)?.source ?? '');
}

/** `useGetCrewQuery()`, `const { data, isLoading } = useCrew()`. In Vue and Svelte, `data` is a ref or a store. */
function looksLikeQuery({ template }: FileSyntax, call: TSESTree.CallExpression): boolean {
  const name = lastName(call.callee);
  if (template || !/^use[A-Z]/.test(name) || /Suspense|Static|^use(?:Context|Memo|\w*(?:Selector|Store))$/.test(name))
    return false;
  const isGenerated = name === 'useQuery' ? call.callee.type === 'MemberExpression' : /Query$|^useSession$/.test(name);
  return isGenerated || partsTakenFrom(call).some((part) => LOADING.test(part) || FAILURE.test(part));
}

/** `data` and `error` for `const { data, error } = call`. */
export function partsTakenFrom({ parent }: TSESTree.CallExpression): string[] {
  if (parent.type !== 'VariableDeclarator' || parent.id.type !== 'ObjectPattern') return [];
  return parent.id.properties.map((one) => (one.type === 'Property' && staticName(one)) || '');
}

/** Whether the text of a hook shows that it passes on the `data` of a library's hook as it comes. */
export function passesDataOn(hook: string): boolean {
  const isFilledIn = STARTS_FILLED.test(hook) || /\bdata ?(?:\?\?|\|\||= |: )|useState/.test(hook);
  return !isFilledIn && /(?:return|=>|[{,] ?(?:\.\.\.\w+|data)\b[^;=]*\} =) use(?:SWR|Query)[(<]/.test(hook);
}
