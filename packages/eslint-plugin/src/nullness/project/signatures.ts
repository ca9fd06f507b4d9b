// Reads a function's parameters from the text of its file. Nearly every call passes all that its callee takes, and
// this shows it without a parse.

import { firstTreatment } from './habits';

export interface Signature {
  /** The text between the parentheses. */
  readonly parameters: string;
  /** The start of the body, and perhaps some code after it. */
  readonly body: string;
}

/** How much of a body is read, in characters. */
const BODY_LIMIT = 3000;

/** What follows the name in `f(a) {`, `f = async (a) =>`, `f = a =>` and `f: function f(a) {`. */
const PARAMETERS =
  / ?(?:[:=] (?:async )?(?:function ?[\w$]* ?)?)?\(([^()]*)\) ?(?:\{|=>)| ?[:=] (?:async )?([\w$]+) =>/y;
const WHOLE_EXPORT = /(?:module\.exports =|export default) (?:async )?(?:(?:function|class)\b ?)?([\w$]*)/;

/**
 * The signature of everything by that name. Nothing if there is none, as for a re-export.
 *
 * @param name `default` for the module's one export.
 */
export function signaturesIn(text: string, name: string): Signature[] | undefined {
  const whole = name === 'default' ? WHOLE_EXPORT.exec(text) : undefined;
  if (whole === null || name === '') return undefined;
  if (whole?.[1] === '') return signaturesAt(text, [whole.index + whole[0].length]);
  const declared = whole?.[1] ?? name;
  const word = text.includes(`class ${declared} `) ? 'constructor' : declared;
  const ends: number[] = [];
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    if (!/[\w$]/.test(text.charAt(at - 1))) ends.push(at + word.length);
  }
  const isBare = word === 'constructor' && ends.length === 0 && text.includes(`class ${declared} {`);
  return isBare ? [{ parameters: '', body: '' }] : signaturesAt(text, ends);
}

function signaturesAt(text: string, places: readonly number[]): Signature[] | undefined {
  const found = places.flatMap((place) => {
    PARAMETERS.lastIndex = place;
    const [, listed, parameters = listed] = PARAMETERS.exec(text) ?? [];
    const { lastIndex: end } = PARAMETERS;
    return parameters === undefined ? [] : { parameters, body: text.slice(end, end + BODY_LIMIT) };
  });
  return found.length > 0 ? found : undefined;
}

/** That of the function which starts at a place. */
export function signatureAt(text: string, start: number): Signature | undefined {
  const head = /^(?:async ?)?(?:function ?[\w$]*)?/.exec(text.slice(start, start + 80))?.[0] ?? '';
  return signaturesAt(text, [start + head.length])?.[0];
}

/** Whether so many arguments are plainly enough. A pattern may lack a member whatever their number. */
export function isFilledBy({ parameters, body }: Signature, count: number, hasLiteral: boolean): boolean {
  if (hasLiteral && parameters.includes('{')) return false;
  const list = parameters.replace(/\{[^{}]*\}/g, '{}').split(',');
  return list.slice(count).every((parameter) => isOptional(parameter, body));
}

/** The same for props, where the signature takes them apart. */
export function isFilledWith({ parameters, body }: Signature, isGiven: (prop: string) => boolean): boolean {
  const props = /^\s*\{([^{}]*)\}\s*$/.exec(parameters)?.[1];
  return props !== undefined && props.split(',').every((prop) => isGiven(prop.trim()) || isOptional(prop, body));
}

/** It has a default, or the first thing that the body does with it is a test. */
function isOptional(parameter: string, body: string): boolean {
  const name = parameter.trim();
  if (name === '' || name.includes('=') || name.startsWith('...')) return true;
  return /^[\w$]+$/.test(name) && firstTreatment(name, body, true) === 'tested';
}
