// Counts how the callers of a function treat its result. It reads text, since to parse every caller would cost more
// than all the rest, and only the proportion matters.

export interface Habit {
  /** The calls whose result is first tested for nil. */
  readonly tested: number;
  /** Those whose result is first used in a way that throws on nil. */
  readonly relied: number;
}

/** How far from a call its arguments and the first use of its result are looked for, in characters. */
const REACH = 600;

const TEST_BEFORE = /(?:!|\b(?:if|while) ?\(|&& |\btypeof )$/;
const TEST_AFTER = /^\)*\s*(?:\?|&&|\|\||[!=]==? ?(?:null|undefined)\b)/;
const USE_AFTER = /^(?:\s*\.(?!then\b|catch\b)|\[)/;
/** `user = ` and `{ name } = ` */
const TAKER = /(?:([\w$]+)|[}\]]) = $/;
/** `(error, user) =>` among the arguments, and `.then((user) =>` after them. */
const CALLBACK = /\((?:e|err\w*), ?([\w$]+)\)/;
const THEN = /^\s*\.then\((?:async )?(?:function ?)?\(?([\w$]+)/;

/** @param callee The last words of the callee, such as `findUser` or `Config.get`. */
export function habitIn(text: string, callee: string): Habit {
  const habit = { tested: 0, relied: 0 };
  const opening = `${callee}(`;
  for (let at = text.indexOf(opening); at >= 0; at = text.indexOf(opening, at + 1)) {
    if (/[\w$]/.test(text.charAt(at - 1))) continue;
    const rest = text.slice(at + opening.length, at + REACH);
    const treatment = treatmentOf(leadOf(text, at), rest);
    if (treatment) habit[treatment]++;
  }
  return habit;
}

/** The text before a call, less its receiver and `await`. */
function leadOf(text: string, at: number): string {
  let start = at;
  while (start > at - 80 && /[\w$.#]/.test(text.charAt(start - 1))) start--;
  return text.slice(Math.max(start - 60, 0), start).replace(/\(?await $/, '');
}

function treatmentOf(before: string, rest: string): keyof Habit | undefined {
  const end = endOfArguments(rest);
  const after = rest.slice(end + 1);
  const taker = TAKER.exec(before);
  const own = treatmentAt(before, after);
  if (own || (taker && !taker[1])) return own ?? 'relied';
  if (taker?.[1]) return firstTreatment(taker[1], after);
  const [callback, then] = [CALLBACK.exec(rest.slice(0, end)), THEN.exec(after)];
  if (callback?.[1]) return firstTreatment(callback[1], rest.slice(callback.index + callback[0].length));
  return then?.[1] ? firstTreatment(then[1], after.slice(then[0].length)) : undefined;
}

function treatmentAt(before: string, after: string): keyof Habit | undefined {
  if (USE_AFTER.test(after)) return 'relied';
  return TEST_AFTER.test(after) || (TEST_BEFORE.test(before) && /^\s*\)/.test(after)) ? 'tested' : undefined;
}

/** @param isStrict Whether any other mention, such as that of an argument, counts as relying on the value. */
export function firstTreatment(name: string, text: string, isStrict = false): keyof Habit | undefined {
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
    const [before, after] = [text.slice(Math.max(at - 10, 0), at), text.slice(at + name.length)];
    if (/[\w$.]$/.test(before) || /^[\w$]/.test(after)) continue;
    const isTypeof = before.endsWith('typeof ');
    const treatment = treatmentAt(before, after) ?? (isStrict && (isTypeof ? 'tested' : 'relied'));
    if (treatment) return treatment;
  }
  return undefined;
}

function endOfArguments(text: string): number {
  let depth = 1;
  for (let at = 0; at < text.length; at++) {
    depth += text[at] === '(' ? 1 : text[at] === ')' ? -1 : 0;
    if (depth === 0) return at;
  }
  return text.length;
}
