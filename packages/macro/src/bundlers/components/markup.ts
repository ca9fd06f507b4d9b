// Where a Vue or Svelte file has its scripts and its template's code. Their compilers are not ours to depend on.
import { readCode } from './template-code';

export interface Span {
  start: number;
  end: number;
}

export interface ScriptBlock extends Span {
  extension: string;
}

export interface Layout {
  scripts: ScriptBlock[];
  /** The expressions of the template. */
  expressions: Span[];
}

const COMMENT = /<!--[^]*?-->/.source;
const ATTRIBUTES = /(?<attributes>(?:"[^"]*"|'[^']*'|[^"'>])*)/.source;
const OPENING_TAG = `<(?<tag>[a-zA-Z][^\\s/>]*)${ATTRIBUTES}>`;

/** Each match from `start` on. `visit` gives the place to go on from, if that is not the end of the match. */
function scan(code: string, pattern: string, start: number, visit: (match: RegExpExecArray) => number | void): void {
  const search = new RegExp(pattern, 'g');
  search.lastIndex = start;
  for (let match = search.exec(code); match; match = search.exec(code)) {
    search.lastIndex = visit(match) ?? search.lastIndex;
  }
}

const endOf = (match: RegExpExecArray): number => match.index + match[0].length;

function languageOf(attributes: string): string | undefined {
  return /(?:^|\s)lang\s*=\s*["']?(\w+)/.exec(attributes)?.[1];
}

/** The content of an element that holds text and no tags. */
function rawContent(code: string, opening: RegExpExecArray): Span {
  const start = endOf(opening);
  if (opening[0].endsWith('/>')) return { start, end: start };
  const end = code.indexOf(`</${opening.groups?.tag}`, start);
  return { start, end: end < 0 ? code.length : end };
}

/** A script in another language, such as CoffeeScript, is not ours to parse. */
function scriptBlocks(content: Span, attributes: string): ScriptBlock[] {
  const language = languageOf(attributes) ?? 'js';
  const extension = { typescript: 'ts', javascript: 'js' }[language] ?? language;
  return /^[jt]sx?$/.test(extension) ? [{ ...content, extension }] : [];
}

/** The content of an element that may hold others of its name. */
function nestedContent(code: string, opening: RegExpExecArray): Span {
  const start = endOf(opening);
  let [depth, end] = [opening[0].endsWith('/>') ? 0 : 1, start];
  if (depth === 0) return { start, end };
  end = code.length;
  scan(code, `${COMMENT}|\\{\\{[^]*?\\}\\}|</(?<closed>[^\\s>]+)|${OPENING_TAG}`, start, (match) => {
    if (match.groups?.closed === opening.groups?.tag) depth--;
    if (match.groups?.tag === opening.groups?.tag && !match[0].endsWith('/>')) depth++;
    if (depth > 0) return undefined;
    end = match.index;
    return code.length;
  });
  return { start, end };
}

/** The spans of the first group of each match in `span`. */
function captures(code: string, span: Span, pattern: RegExp): Span[] {
  return [...code.slice(span.start, span.end).matchAll(pattern)].map(({ indices }) => {
    const [start = 0, end = 0] = indices?.slice(1).find(Boolean) ?? [];
    return { start: span.start + start, end: span.start + end };
  });
}

/** `v-if="…"`, `:title="…"`, `@click="…"`, `#item="…"` */
const DIRECTIVE = /(?<=[\s(,])(?:v-|[:@#.])[^\s=]*\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/dg;
const INTERPOLATION = /\{\{([^]*?)\}\}/dg;
/** `color: v-bind('theme.color')` */
const STYLE_BINDING = /v-bind\s*\(\s*(?:"([^"]*)"|'([^']*)'|([^;}\n]*))/dg;

function vueExpressions(code: string, template: Span): Span[] {
  const found: Span[] = [];
  scan(code.slice(0, template.end), `${COMMENT}|\\{\\{[^]*?\\}\\}|${OPENING_TAG}`, template.start, (match) => {
    const span = { start: match.index, end: endOf(match) };
    const attributes = match.groups?.attributes;
    if (attributes && /\sv-pre\b/.test(attributes)) return nestedContent(code, match).end;
    if (!match[0].startsWith('<!--')) found.push(...captures(code, span, attributes ? DIRECTIVE : INTERPOLATION));
    return undefined;
  });
  return found;
}

/** A Vue file is a list of blocks, of which only an HTML template holds tags. */
export function readVue(code: string): Layout {
  const layout: Layout = { scripts: [], expressions: [] };
  scan(code, `${COMMENT}|${OPENING_TAG}`, 0, (match) => {
    const { tag, attributes = '' } = match.groups ?? {};
    if (!tag) return undefined;
    const isHtml = tag === 'template' && (languageOf(attributes) ?? 'html') === 'html';
    const content = isHtml ? nestedContent(code, match) : rawContent(code, match);
    if (tag === 'script') layout.scripts.push(...scriptBlocks(content, attributes));
    if (tag === 'style') layout.expressions.push(...captures(code, content, STYLE_BINDING));
    if (isHtml) layout.expressions.push(...vueExpressions(code, content));
    else if (tag === 'template') {
      layout.expressions.push(...captures(code, content, DIRECTIVE), ...captures(code, content, INTERPOLATION));
    }
    return content.end;
  });
  return layout;
}

/** A Svelte file is markup with code in braces. A script in `<svelte:head>` is the page's, and not the component's. */
export function readSvelte(code: string): Layout {
  const layout: Layout = { scripts: [], expressions: [] };
  let isInHead = false;
  scan(code, `${COMMENT}|\\{|</?svelte:head\\b|<(?<tag>script|style)(?=[\\s>])${ATTRIBUTES}>`, 0, (match) => {
    const { tag, attributes = '' } = match.groups ?? {};
    if (match[0] === '{') {
      const span = { start: endOf(match), end: readCode(code, endOf(match)).end };
      layout.expressions.push(span);
      return span.end;
    }
    if (!tag) {
      if (!match[0].startsWith('<!--')) isInHead = !match[0].startsWith('</');
      return undefined;
    }
    const content = rawContent(code, match);
    const isData = /(?:^|\s)type\s*=\s*["']?(?!module|text\/(?:java|type)script)\w/.test(attributes);
    if (tag === 'script' && !isInHead && !isData) layout.scripts.push(...scriptBlocks(content, attributes));
    return content.end;
  });
  return layout;
}
