import type * as t from '@babel/types';
import type { GuardRole } from '../emit/site';
import { expandFile } from '../expand';
import { findMacro } from '../expand/find';
import { hostOf } from '../hosts/text/host';
import { asText, type Source } from './source';
import { spanOf, type Span } from './span';

/** Code in which the macro makes nil safe. */
export interface GuardedPlace extends Span {
  role: GuardRole;
}

/** Why a file cannot be expanded: Babel cannot parse it, or it misuses the macro. */
export interface Obstacle {
  position: number;
  reason: string;
}

/** Expands a file and notes what the expansion guards, so the two cannot disagree. */
export function findGuardedPlaces(source: Source): GuardedPlace[] | Obstacle {
  const places: GuardedPlace[] = [];
  const onGuard = (node: t.Node, role: GuardRole): void => void places.push({ ...spanOf(node), role });
  try {
    const host = hostOf(asText(source));
    const found = findMacro(host);
    // Native output leaves some of the tests to `?.`, and so would not tell of them.
    if (found) expandFile(host, found, { output: 'ternary', onGuard });
    return places;
  } catch (error) {
    const { message, reason = message, loc } = error as Error & { reason?: string; loc?: { index: number } };
    return { position: loc?.index ?? 0, reason };
  }
}
