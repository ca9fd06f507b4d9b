// Reads a function's parameters from the text of its file. Nearly every call passes all that its callee takes, and
// this shows it without a parse.

/** What follows the name in `f(a) {`, `f = async (a) =>` and `f: function f(a) {`. */
const PARAMETERS = / ?(?:[:=] (?:async )?(?:function ?[\w$]* ?)?)?\(([^()]*)\) ?(?:\{|=>)/y;
const WHOLE_EXPORT = /(?:module\.exports =|export default) (?:async )?(?:(?:function|class)\b ?)?([\w$]*)/;

/**
 * The text between the parentheses of everything by that name. Nothing if there is none, as for a re-export.
 *
 * @param name `default` for the module's one export.
 */
export function signaturesIn(text: string, name: string): string[] | undefined {
  const whole = name === 'default' ? WHOLE_EXPORT.exec(text) : undefined;
  if (whole === null || name === '') return undefined;
  if (whole?.[1] === '') return signaturesAt(text, [whole.index + whole[0].length]);
  const declared = whole?.[1] ?? name;
  const word = text.includes(`class ${declared} `) ? 'constructor' : declared;
  const ends: number[] = [];
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    if (!/[\w$]/.test(text.charAt(at - 1))) ends.push(at + word.length);
  }
  return signaturesAt(text, ends);
}

function signaturesAt(text: string, places: readonly number[]): string[] | undefined {
  const found = places.flatMap((place) => {
    PARAMETERS.lastIndex = place;
    return PARAMETERS.exec(text)?.[1] ?? [];
  });
  return found.length > 0 ? found : undefined;
}

/** Whether so many arguments fill each parameter that has no default, and none of those is taken apart. */
export function isFilledBy(signature: string, count: number): boolean {
  return !signature.includes('{') && signature.split(',').slice(count).every(isOptional);
}

/** The same for props, where the signature takes them apart. */
export function isFilledWith(signature: string, isGiven: (prop: string) => boolean): boolean {
  const props = /^\s*\{([^{}]*)\}\s*$/.exec(signature)?.[1];
  return props !== undefined && props.split(',').every((prop) => isOptional(prop) || isGiven(prop.trim()));
}

function isOptional(parameter: string): boolean {
  return /=|\.\.\.|^\s*$/.test(parameter);
}
