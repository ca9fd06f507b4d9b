const CODES = { bold: [1, 22], dim: [2, 22], red: [31, 39], yellow: [33, 39], cyan: [36, 39] };

export type Style = keyof typeof CODES;

/** https://no-color.org and https://force-color.org */
function wantsColour(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return process.stdout.isTTY && TERM !== 'dumb';
}

export function paint(style: Style, text: string): string {
  const [on, off] = CODES[style];
  return wantsColour() ? `\x1b[${on}m${text}\x1b[${off}m` : text;
}
