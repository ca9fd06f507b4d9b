import type { TSESTree } from '@typescript-eslint/utils';
import { importedAs, lodashFunction } from '../../ast/imported';
import type { Facts } from '../facts';
import type { Guard } from '../guard';
import { planRewrite, type Plan } from '../plan';
import { needsPlainValue } from '../position';
import { readIdx } from './idx';
import { readLodashGet, type LodashOptions } from './lodash-get';
import { readOptchain } from './optchain';

/** Whether the file can hold a call of one of the libraries at all. */
export function mentionsLibrary(text: string): boolean {
  return /['"`](?:lodash|idx|ts-optchain)/.test(text);
}

/** A call of lodash's `get`, of `idx` or of ts-optchain's `oc`. */
export function planLibrary(node: TSESTree.CallExpression, facts: Facts, options: LodashOptions): Plan | undefined {
  const guard = readLibrary(node, facts, options);
  return guard && planRewrite(guard, facts);
}

function readLibrary(node: TSESTree.CallExpression, facts: Facts, options: LodashOptions): Guard | undefined {
  const imported = importedAs(node.callee, facts.sourceCode);
  if (!imported || needsPlainValue(node) || node.arguments.some(({ type }) => type === 'SpreadElement'))
    return undefined;
  const { source, name } = imported;
  if (source === 'ts-optchain' && name === 'oc') return readOptchain(node, imported, facts);
  if (/^idx(?:\.macro)?$/.test(source) && name === 'default') return readIdx(node, imported, facts);
  return lodashFunction(imported) === 'get' ? readLodashGet(node, imported, facts, options) : undefined;
}
