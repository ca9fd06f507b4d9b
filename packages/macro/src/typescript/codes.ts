// The diagnostics of TypeScript that the macro has a bearing on.
import type { GuardRole } from '../emit/site';

/** "… is possibly 'null'", "'undefined'" or both. TypeScript goes on with the non-nil type, so nothing else changes. */
export const POSSIBLY_NIL: ReadonlySet<number> = new Set([2531, 2532, 2533, 2721, 2722, 2723, 18047, 18048, 18049]);

const NOT_ITERABLE = [2461, 2488, 2495, 2504, 2548, 2549, 2556, 2802];
const NO_SUCH_MEMBER = [2339, 2537, 2538, 2551, 2700, 7053];
const NOT_CALLABLE = 2349;
const WRONG_THIS = 2684;
const NO_OVERLOAD = 2769;

/** What nil in a guarded place can cause, though a real mistake can cause it too. TypeScript goes on with `any`. */
export const PERHAPS_NIL: Readonly<Record<GuardRole, ReadonlySet<number>>> = {
  value: new Set([NOT_CALLABLE, WRONG_THIS, NO_OVERLOAD]),
  iterable: new Set(NOT_ITERABLE),
  pattern: new Set([...NOT_ITERABLE, ...NO_SUCH_MEMBER, 2531, 2532, 2533]),
};

/** "… is declared but never read", and its kin for a whole pattern or declaration. */
export const UNUSED: ReadonlySet<number> = new Set([6133, 6198, 6199]);

/** Our own: the file's guarded places are unknown. TypeScript's codes have at most five digits. */
export const CANNOT_EXPAND = 100001;

export function mayBeGuarded(code: number): boolean {
  return POSSIBLY_NIL.has(code) || Object.values(PERHAPS_NIL).some((codes) => codes.has(code));
}
