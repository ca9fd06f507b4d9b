// `path.join(root, match && match[1])`: a function of the platform that throws when it is given nil.
import { importedAs } from '../../ast/imported';
import { dottedName } from '../../ast/names';
import { findingFor, isFollowed } from '../callees/handed';
import { placeOf } from '../callees/other-files';
import { NIL } from '../state/kinds';
import type { Source } from '../view/source';
import type { Handover, View } from '../view/view';

/** How many of its first arguments each function rejects nil for. */
const REJECTING: readonly (readonly [name: RegExp, count: number])[] = [
  [/^path\.(?:join|resolve)$/, Infinity],
  [/^path\.relative$/, 2],
  [/^path\.(?:basename|dirname|extname|isAbsolute|normalize|parse)$/, 1],
  [/^fs\.(?:copyFile|cp|rename|writeFile|appendFile)(?:Sync)?$/, 2],
  [/^fs\.(?:access|chmod|l?stat|mkdir|open|readFile|readdir|readlink|rm|rmdir|unlink)(?:Sync)?$/, 1],
  [/^(?:url\.(?:parse|fileURLToPath|pathToFileURL)|child_process\.(?:exec|execFile|spawn|fork)(?:Sync)?)$/, 1],
  [/^(?:Buffer\.(?:from|byteLength|concat)|URL|Reflect\.(?:get|has|ownKeys))$/, 1],
  [/^Object\.(?:assign|fromEntries|getOwnPropertyNames|getPrototypeOf|hasOwn|prototype\.hasOwnProperty\.call)$/, 1],
];

export default {
  handed(view, handover) {
    const { node, args } = handover;
    if (node.type === 'JSXOpeningElement' || !args.some((argument) => isFollowed(view, argument))) return undefined;
    const name = builtInName(view, handover) ?? '';
    // `new URL(null, base)` is a path named "null".
    const count = name === 'URL' && args.length > 1 ? 0 : (REJECTING.find(([pattern]) => pattern.test(name))?.[1] ?? 0);
    const findings = args.slice(0, count).flatMap((argument, parameter) => {
      const place = placeOf(view.file, argument.node);
      const need = { parameter, member: undefined, name: '', nil: NIL, place, link: '[]', isCertain: true };
      return findingFor(view, argument, need, 'nil for a built-in', () => `${name} throws on that`) ?? [];
    });
    return findings.length > 0 ? findings : undefined;
  },
} satisfies Source;

/** `path.join` however it is imported, or the dotted name of a global. */
function builtInName({ file, paths }: View, { callee }: Handover): string | undefined {
  if (paths.of(callee)?.binding.isGlobal) return dottedName(callee);
  const imported = importedAs(callee, file.sourceCode);
  return imported && `${imported.source.replace(/^node:|\/promises$/g, '')}.${imported.name}`;
}
