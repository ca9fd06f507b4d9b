// Source text, messages and file names come from the project, and must not steer a terminal.

/** Control characters, line separators, and the marks that reorder text. */
const UNSAFE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

const spell = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** The text on one line, with each unsafe character spelled out, as `\u001b`. */
export const visible = (text: string): string => text.replace(UNSAFE, spell);

/** JSON escapes only the first 32 control characters by itself. The value that a parser reads stays the same. */
export function toJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2).replace(UNSAFE, (found) => (found === '\n' ? found : spell(found)))}\n`;
}
