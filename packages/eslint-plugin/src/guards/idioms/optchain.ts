import type { TSESTree } from '@typescript-eslint/utils';
import type { ChainLink } from '../../ast/chain';
import type { Imported } from '../../ast/imported';
import { nextLink } from '../../ast/links';
import { join } from '../../fix/code';
import { Precedence } from '../../fix/precedence';
import type { Facts } from '../facts';
import { fallbackOf, type Fallback, type Guard } from '../guard';
import { needsPlainValue } from '../position';
import { THROWS } from '../values';
import { libraryGuard, pathKeys } from './library-call';

const UNDEFINED: Fallback = { value: undefined, code: join(Precedence.primary, 'undefined') };

/** `oc(a).b.c(d)`, from `oc(a)` on. The default replaces `null` too, and primitives have no members. */
export function readOptchain(start: TSESTree.CallExpression, imported: Imported, facts: Facts): Guard | undefined {
  const members: ChainLink[] = [];
  let node = nextLink(start);
  for (; node?.type === 'MemberExpression'; node = nextLink(node)) members.push(node);
  const [object, extra] = start.arguments;
  const keys = pathKeys(members);
  if (node?.type !== 'CallExpression' || !object || extra || !keys || needsPlainValue(node)) return undefined;
  const [otherwise, more] = node.arguments;
  if (more || otherwise?.type === 'SpreadElement') return undefined;

  const fallback = otherwise ? fallbackOf(otherwise, facts) : UNDEFINED;
  const guard = libraryGuard(
    {
      node,
      imported,
      object,
      keys,
      fallback: otherwise,
      gives: (end, _, isBreak) => (end !== THROWS && (isBreak || end == null) ? fallback.value : end),
    },
    facts,
  );
  const indexed = guard.steps.findIndex(
    ({ name = '' }, depth) => /^\d+$/.test(name) && guard.subjects[depth]?.values().includes(''),
  );
  const text = guard.subjects[indexed]?.text();
  return {
    ...guard,
    idiom: 'optchain',
    fallbacks: [undefined, fallback],
    caveat: guard.caveat ?? (text && `if '${text}' is a string, oc finds no character in it and the rewrite does`),
  };
}
