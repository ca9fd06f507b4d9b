// Whether 0 or '' is a valid value is a matter of meaning, which only the name tells. Most fallbacks in real code are on
// sizes, ids, titles and the like, where `||` is right. So a name counts only if it is listed here.
import type { TSESTree } from '@typescript-eslint/utils';
import type { Primitive } from '../ast/constant';
import { lastName, wordsOf } from '../ast/names';

/** `surely`: callers pass this value on purpose. `perhaps`: it takes a further sign that the fallback is meant for nil. */
export type Validity = 'surely' | 'perhaps';

const words = (...lines: string[]): ReadonlySet<string> => new Set(lines.flatMap((line) => line.split(' ')));

const VALID = new Map<Primitive, Record<Validity, ReadonlySet<string>>>([
  [
    0,
    {
      surely: words(
        'opacity alpha volume brightness saturation hue temperature angle rotation roughness blur',
        'margin padding gap gutter spacing offset indent index idx seed',
        'retries delay debounce precision decimals digits threshold tolerance',
        'lat latitude lng lon longitude price discount tax fee',
      ),
      perhaps: words(
        'count quantity qty amount balance cost stock score rating points percent percentage progress age',
        'timeout duration ttl wait hour minute attempts depth level priority order rank position min minimum start',
        'top right bottom left radius elevation altitude distance speed',
      ),
    },
  ],
  [
    '',
    {
      surely: words('prefix suffix glue joiner indent replacement'),
      perhaps: words('sep separator delimiter eol alt placeholder default padding'),
    },
  ],
]);

/** `delayMs` is a delay. */
const UNITS = words('ms millis milliseconds s sec secs seconds minutes px deg in');

/** What the name that the expression ends in says about this falsy value. */
export function validityOf(value: Primitive, node: TSESTree.Node): Validity | undefined {
  const name = lastName(node);
  // `x`, `y`, `r`, `g`, `b`, `n`
  if (/^[a-z]$/.test(name)) return 'perhaps';
  const word = wordsOf(name).findLast((one) => !UNITS.has(one)) ?? '';
  const valid = VALID.get(value === 0n ? 0 : value);
  if (valid?.surely.has(word)) return 'surely';
  return valid?.perhaps.has(word) ? 'perhaps' : undefined;
}

export function isCoordinate(node: TSESTree.Node): boolean {
  return node.type === 'MemberExpression' && ['x', 'y', 'z'].includes(lastName(node));
}

/** `DEFAULT_DELAY`, `defaults.delay` */
export function namesDefault(name: string): boolean {
  return /default|fallback|(?:^|\.)[A-Z][A-Z\d_]+$/.test(name) || /Default|Fallback/.test(name);
}
