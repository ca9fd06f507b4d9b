// Templates have syntax of their own inside their expressions (`{#each a as b}`, `a in b`), so these are only tokenised.

export interface Code {
  /** Where the brace that closes the code is. */
  end: number;
  /** Each name that is not a member, nor in a string or a comment. */
  names: { name: string; start: number }[];
}

const SKIPPED = [/\/\/.*/, /\/\*[^]*?\*\//, /'(?:\\.|[^'\\\n])*'/, /"(?:\\.|[^"\\\n])*"/, /\.\.\./, /\.\s*[\w$]+/];
const TOKEN = [...SKIPPED, /[`{}]/, /(?<name>[\p{ID_Start}_$][\p{ID_Continue}$]*)/u]
  .map(({ source }) => source)
  .join('|');

/** Reads JavaScript from `start` up to a `}` that it did not open, or to the end of the text. */
export function readCode(text: string, start: number, names: Code['names'] = []): Code {
  const tokens = new RegExp(TOKEN, 'gu');
  tokens.lastIndex = start;
  for (let token = tokens.exec(text); token; token = tokens.exec(text)) {
    if (token[0] === '}') return { end: token.index, names };
    if (token[0] === '{') tokens.lastIndex = readCode(text, tokens.lastIndex, names).end + 1;
    if (token[0] === '`') tokens.lastIndex = readTemplate(text, tokens.lastIndex, names);
    if (token.groups?.name) names.push({ name: token[0], start: token.index });
  }
  return { end: text.length, names };
}

/** Gives the place after a template literal's end. */
function readTemplate(text: string, start: number, names: Code['names']): number {
  const tokens = /\\[^]|`|\$\{/g;
  tokens.lastIndex = start;
  for (let token = tokens.exec(text); token; token = tokens.exec(text)) {
    if (token[0] === '`') return tokens.lastIndex;
    if (token[0] === '${') tokens.lastIndex = readCode(text, tokens.lastIndex, names).end + 1;
  }
  return text.length;
}
