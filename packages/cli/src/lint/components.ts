// The parsers of Vue and Svelte. Their ESLint plugins make `<!-- eslint-disable -->` work in a template; here such a
// comment is handed to ESLint as one of the script's.
import type { AST, Linter, SourceCode } from 'eslint';
import { load } from '../common/plugin';
import type { Failure } from '../common/results';

interface Token {
  type: string;
  value: string;
  range: AST.Range;
}

interface VueProgram {
  templateBody?: {
    errors: { code?: string; message: string; lineNumber: number; column: number }[];
  };
}

type Parsed = Linter.ESLintParseResult & { ast: VueProgram & { comments: Token[]; tokens: Token[] } };

const isDirective = ({ value }: Token): boolean => /^(?:<!--)?\s*eslint-(?:dis|en)able/.test(value);

function addComments({ ast }: Parsed, comments: readonly Token[]): void {
  const all: Token[] = ast.comments;
  all.push(...comments.map((token) => ({ ...token, type: 'Block', value: token.value.replace(/^<!--|-->$/g, '') })));
  all.sort((a, b) => a.range[0] - b.range[0]);
}

export const vueParser: Linter.Parser = {
  meta: { name: 'vue-eslint-parser' },
  parseForESLint(text: string, options: unknown) {
    const parsed: Parsed = load('vue-eslint-parser').parseForESLint(text, options);
    const services = parsed.services as { getDocumentFragment(): { comments: Token[] } | null };
    addComments(parsed, services.getDocumentFragment()?.comments.filter(isDirective) ?? []);
    return parsed;
  },
};

export const svelteParser: Linter.Parser = {
  meta: { name: 'svelte-eslint-parser' },
  parseForESLint(text: string, options: unknown) {
    const parsed: Parsed = load('svelte-eslint-parser').parseForESLint(text, options);
    const tokens: Token[] = parsed.ast.tokens;
    const comments = tokens.filter((token) => token.type === 'HTMLComment' && isDirective(token));
    for (const comment of comments) tokens.splice(tokens.indexOf(comment), 1);
    addComments(parsed, comments);
    return parsed;
  },
};

/** Vue's parser goes on past an expression that it cannot read, as in `{{ a + }}`. An error with a code is in the HTML. */
export function templateFailure({ ast }: SourceCode): Failure | undefined {
  const error = (ast as VueProgram).templateBody?.errors.find(({ code }) => code === undefined);
  return error && { cause: `does not parse: ${error.message}`, line: error.lineNumber, column: error.column + 1 };
}
