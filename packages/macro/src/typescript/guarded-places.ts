import * as babel from '@babel/core';
import type { GuardRole } from '../emit/site';
import { expandFile } from '../expand';
import { ISOLATED, parseSource, type Source } from './source';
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
  const onGuard = (node: babel.Node, role: GuardRole): void => void places.push({ ...spanOf(node), role });
  // Native output leaves some of the tests to `?.`, and so would not tell of them.
  const expand: babel.PluginObj = {
    visitor: { Program: (_program, { file }) => void expandFile({ babel, file }, { output: 'ternary', onGuard }) },
  };
  try {
    const options = { ...ISOLATED, plugins: [expand], code: false, cloneInputAst: false };
    babel.transformFromAstSync(parseSource(source), source.text, options);
    return places;
  } catch (error) {
    return toObstacle(error as Error);
  }
}

/** Babel's messages have the form `file: reason (line:column)`, and then a code frame. */
function toObstacle({ message, loc }: Error & { loc?: { index?: number } }): Obstacle {
  const [firstLine = ''] = message.split('\n');
  return { position: loc?.index ?? 0, reason: firstLine.replace(/^unknown(?: file)?: |:? \(\d+:\d+\):?$/g, '') };
}
