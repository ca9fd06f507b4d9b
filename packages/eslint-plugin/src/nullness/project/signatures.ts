// Reads a function's parameters from the text of its file. Nearly every call passes all that its callee takes, and
// this shows it without a parse.

import { firstTreatment } from './habits';

export interface Parameter {
  /** Empty for a pattern. */
  readonly name: string;
  /** It has a default, or is the rest. */
  readonly hasDefault: boolean;
  /** The first thing that the body does with it is a test. */
  readonly isTested: boolean;
  /** Those of an object pattern. */
  readonly parts: Signature | undefined;
}

export type Signature = readonly Parameter[];

/** How much of a list of parameters, and of a body, is read. In characters. */
const REACH = 3000;

/** What follows the name in `f(`, `f = async (`, `f = memo((`, `f: function f(` and `f = a =>`. */
const HEAD =
  / ?(?:[:=] )?(?:(?:React\.)?(?:memo|forwardRef|observer)\(\s*)*(?:async ?)?(?:function\b ?[\w$]* ?)?(?:\(|(?<=[ (])([\w$]+) =>)/y;
const BODY = /\)(?:: [^=;{}()]+)? ?(?:\{|=>)/y;
const WHOLE_EXPORT =
  /(?:module\.exports =|export default) (?:(?:React\.)?(?:memo|forwardRef|observer)\()*(?:async )?(?:(?:function|class)\b ?)?([\w$]*)/;
const COMMENT = /\/\*[^]*?\*\/|\/\/.*/g;

/**
 * The signature of everything by that name. Nothing if there is none, as for a re-export.
 *
 * @param name `default` or `''` for the module's one export.
 */
export function signaturesIn(text: string, name: string): Signature[] | undefined {
  const whole = name === 'default' || name === '' ? WHOLE_EXPORT.exec(text) : undefined;
  if (whole === null) return undefined;
  const places = whole?.[1] === '' ? [whole.index + whole[0].length] : placesOf(text, whole?.[1] ?? name);
  const found = places.flatMap((place) => (place < 0 ? [[]] : signaturesAt(text, place)));
  return found.length > 0 ? found : undefined;
}

/** Where the name ends, each time. For a class, where its `constructor` does, or -1 if it needs none. */
function placesOf(text: string, name: string): number[] {
  const start = text.indexOf(`class ${name} `);
  if (start >= 0) {
    const own = text.indexOf('constructor(', start);
    const next = text.indexOf('\nclass ', start);
    if (own >= 0 && (next < 0 || own < next)) return [own + 'constructor'.length];
    return text.startsWith(`class ${name} {`, start) ? [-1] : [];
  }
  const ends: number[] = [];
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
    const end = at + name.length;
    if (!/[\w$]/.test(text.charAt(at - 1) + text.charAt(end))) ends.push(end);
  }
  return ends;
}

/** That of the function which starts at a place. */
export function signatureAt(text: string, start: number): Signature | undefined {
  return signaturesAt(text, start)[0];
}

function signaturesAt(text: string, place: number): Signature[] {
  HEAD.lastIndex = place;
  const head = HEAD.exec(text);
  if (!head) return [];
  const start = HEAD.lastIndex;
  if (head[1]) return [listIn(head[1], text.slice(start, start + REACH))];
  const end = endOfItem(text, start, ')');
  BODY.lastIndex = end;
  return BODY.test(text) ? [listIn(text.slice(start, end).replace(COMMENT, ''), text.slice(end, end + REACH))] : [];
}

function listIn(text: string, body: string): Signature {
  const list: Parameter[] = [];
  for (let start = 0, end; start < text.length; start = end + 1) {
    end = endOfItem(text, start, ',');
    const item = text.slice(start, end).trim();
    if (!item) continue;
    const name = /^[\w$]*/.exec(item)?.[0] ?? '';
    const close = item[0] === '{' ? endOfItem(item, 1, '}') : 0;
    list.push({
      name,
      hasDefault: item.startsWith('...') || /^\s*=/.test(item.slice(close ? close + 1 : name.length)),
      isTested:
        name !== '' && /^\s*(?:=|$)/.test(item.slice(name.length)) && firstTreatment(name, body, true) === 'tested',
      parts: close ? listIn(item.slice(1, close), body) : undefined,
    });
  }
  return list;
}

/** The place of the first `stop` that is in no brackets. */
function endOfItem(text: string, start: number, stop: string): number {
  const end = Math.min(text.length, start + REACH);
  for (let at = start, depth = 0; at < end; at++) {
    const char = text[at];
    if (depth === 0 && char === stop) return at;
    if (char === '(' || char === '{' || char === '[') depth++;
    else if (char === ')' || char === '}' || char === ']') depth--;
  }
  return end;
}
