import type { TSESTree } from '@typescript-eslint/utils';
import { staticName } from './static-name';
import { unwrap } from './wrappers';

/** The word that an expression ends in: `b` for `b`, `a.b` and `a.#b`. Otherwise `''`. */
export function lastName(written: TSESTree.Node): string {
  const node = unwrap(written);
  if (node.type === 'Identifier') return node.name;
  if (node.type !== 'MemberExpression') return '';
  return node.property.type === 'PrivateIdentifier' ? node.property.name : (staticName(node) ?? '');
}

/** `a.b.c` or `this.a` as text, if the expression is only names. */
export function dottedName(written: TSESTree.Node): string | undefined {
  let suffix = '';
  let node = unwrap(written);
  for (; node.type === 'MemberExpression'; node = unwrap(node.object)) {
    const name = lastName(node);
    if (!name) return undefined;
    suffix = `.${name}${suffix}`;
  }
  if (node.type === 'ThisExpression') return `this${suffix}`;
  return node.type === 'Identifier' ? node.name + suffix : undefined;
}

/** The words of a name in any casing, in lower case: `log` and `error` for `logError` and `LOG_ERROR`. */
export function wordsOf(name: string): string[] {
  return name
    .split(/[^A-Za-z]+|(?<=[a-z])(?=[A-Z])/)
    .filter(Boolean)
    .map((word) => word.toLowerCase());
}
