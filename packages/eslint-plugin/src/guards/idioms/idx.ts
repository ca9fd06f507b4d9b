import type { TSESTree } from '@typescript-eslint/utils';
import { readChain } from '../../ast/chain';
import { inlineFunction, soleResult } from '../../ast/functions';
import type { Imported } from '../../ast/imported';
import type { Facts } from '../facts';
import type { Guard } from '../guard';
import { libraryGuard, pathKeys } from './library-call';

/** `idx(a, (_) => _.b.c)`, which gives `null` where the chain breaks at a `null`. */
export function readIdx(node: TSESTree.CallExpression, imported: Imported, facts: Facts): Guard | undefined {
  const { sourceCode } = facts;
  const [object, second, extra] = node.arguments;
  const accessor = inlineFunction(second);
  const result = accessor?.type === 'ArrowFunctionExpression' && !accessor.async ? soleResult(accessor) : undefined;
  if (!object || !accessor || !result || extra) return undefined;

  const { root, links } = readChain(result, sourceCode);
  const [parameter, ...others] = sourceCode.getDeclaredVariables(accessor);
  const [use, ...otherUses] = parameter?.references ?? [];
  const keys = pathKeys(links);
  const isPlain = accessor.params[0]?.type === 'Identifier' && others.length === 0 && otherUses.length === 0;
  if (!isPlain || use?.identifier !== root || !keys) return undefined;

  const guard = libraryGuard(
    {
      node,
      imported,
      object,
      keys,
      gives: (end, value, isBreak) => (isBreak && value === null ? null : end),
    },
    facts,
  );
  return { ...guard, idiom: 'idx' };
}
