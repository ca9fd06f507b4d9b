import type { TSESTree } from '@typescript-eslint/utils';
import { literalOf } from '../../ast/constant';
import type { Imported } from '../../ast/imported';
import { unwrap } from '../../ast/wrappers';
import { isTypeChecked } from '../../compiler/checked-file';
import type { Facts } from '../facts';
import { fallbackOf, type Guard } from '../guard';
import { isCondition } from '../position';
import { libraryGuard, nameOf, type Key } from './library-call';

export interface LodashOptions {
  /** No object has a key such as `'a.b'`, which lodash would read in preference to the path. */
  assumeNoDottedKeys?: boolean;
}

/** `get(a, 'b[0].c', d)` and `get(a, ['b', k])`. The default replaces `undefined` only. */
export function readLodashGet(
  node: TSESTree.CallExpression,
  imported: Imported,
  facts: Facts,
  { assumeNoDottedKeys }: LodashOptions,
): Guard | undefined {
  const [object, written, otherwise, extra] = node.arguments;
  if (!object || !written || extra) return undefined;
  const path = unwrap(written);
  const text = literalOf(path, facts.sourceCode)?.value;
  const keys = path.type === 'ArrayExpression' ? listedKeys(path) : parsePath(text);
  if (!keys) return undefined;

  const fallback = otherwise && fallbackOf(otherwise, facts);
  const gives = fallback?.value;
  const guard = libraryGuard(
    {
      node,
      imported,
      object,
      keys,
      fallback: otherwise,
      gives: (end) => (end === undefined ? gives : end),
    },
    facts,
  );

  const mayBeKey =
    typeof text === 'string' && /[.[]/.test(text) && !assumeNoDottedKeys && !facts.types?.rulesOutKey(object, text);
  return {
    ...guard,
    idiom: 'lodashGet',
    fallbacks: gives === undefined ? [undefined] : [undefined, fallback],
    caveat:
      guard.caveat ??
      (mayBeKey ? `lodash first looks for one key named '${text}'` : undefined) ??
      (keepsTypes(node, object, keys, facts)
        ? undefined
        : 'the type checker is stricter with the rewrite than with the call'),
  };
}

/** lodash takes any path, and where it cannot work out the type it gives `any`. */
function keepsTypes(call: TSESTree.Node, object: TSESTree.Node, keys: Key[], facts: Facts): boolean {
  const { types } = facts;
  if (!isTypeChecked(facts.context) || types?.isAny(object)) return true;
  const names = keys.map((key) => nameOf(key, facts));
  return (
    types !== undefined && types.compiles(object, names) && (!types.isAny(call) || isCondition(call, facts.sourceCode))
  );
}

function listedKeys({ elements }: TSESTree.ArrayExpression): Key[] | undefined {
  const keys = elements.filter((element) => element !== null && element.type !== 'SpreadElement');
  return keys.length > 0 && keys.length === elements.length ? keys : undefined;
}

const SEGMENT = /(?:^|(?<!^)\.)([^.[\]]+)|\[(\d+)\]|\[(["'])([^\\"']*)\3\]/gy;

/** Nothing for a path that lodash makes sense of in some way of its own, such as `a..b`. */
function parsePath(path: unknown): Key[] | undefined {
  if (typeof path !== 'string' && typeof path !== 'number') return undefined;
  if (typeof path === 'number') return Number.isSafeInteger(path) && path >= 0 ? [String(path)] : undefined;
  const segments = [...path.matchAll(SEGMENT)];
  const isWhole = path !== '' && segments.map(([segment]) => segment).join('') === path;
  return isWhole ? segments.map(([, name, index, , text]) => name ?? index ?? text ?? '') : undefined;
}
