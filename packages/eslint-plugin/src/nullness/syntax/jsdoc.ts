// Reads the types in the JSDoc comment before a function or a field.
import type { TSESTree } from '@typescript-eslint/utils';
import { oneOf } from '../../ast/node-types';
import { NULL, UNDEFINED, type Kinds } from '../state/kinds';
import { nilOfUnion, type DeclaredType } from './declared-type';
import type { FileSyntax } from './file-syntax';
import { memoized } from './memo';

interface Tag {
  readonly title: string;
  readonly type: string;
  /** `options.limit` for `[options.limit=10]`. */
  readonly name: string;
  readonly isOptional: boolean;
  readonly line: number;
}

/** A type may hold braces, two deep. */
const TAG =
  /@(param|arg|argument|returns?|type|template|overload)\b[ \t]*(?:\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\})?[ \t]*(\[?)[ \t]*([\w$.]*)/g;

/** A comment before one of these is about the function in it: `export const load = () => …`. */
const passesComment = oneOf(
  'AssignmentExpression',
  'ExportDefaultDeclaration',
  'ExportNamedDeclaration',
  'ExpressionStatement',
  'MethodDefinition',
  'Property',
  'PropertyDefinition',
  'VariableDeclaration',
  'VariableDeclarator',
);

const NONE: readonly Tag[] = [];

const tagsOf = memoized(({ sourceCode: { text } }: FileSyntax, documented: TSESTree.Node): readonly Tag[] => {
  for (let node = documented; ;) {
    let end = node.range[0];
    while (text.charCodeAt(end - 1) <= 32) end--;
    if (text.endsWith('*/', end)) {
      const comment = text.slice(text.lastIndexOf('/*', end - 3), end);
      const lastLine = node.loc.start.line - linesIn(text.slice(end, node.range[0]));
      return comment.startsWith('/**') ? readTags(comment, lastLine - linesIn(comment)) : NONE;
    }
    const { parent } = node;
    if (!passesComment(parent) || (parent.type === 'VariableDeclaration' && parent.declarations[0] !== node))
      return NONE;
    node = parent;
  }
});

function linesIn(text: string): number {
  return text.split('\n').length - 1;
}

function readTags(comment: string, firstLine: number): readonly Tag[] {
  const tags = [...comment.matchAll(TAG)].map(({ 1: title = '', 2: type = '', 3: bracket, 4: name = '', index }) => ({
    title: title.replace(/^arg.*/, 'param').replace(/^return$/, 'returns'),
    type: type.replace(/\n\s*\*/g, ' ').trim(),
    name,
    isOptional: bracket === '[',
    line: firstLine + linesIn(comment.slice(0, index)),
  }));
  return tags.some(({ title }) => title === 'overload') ? NONE : tags;
}

/** A pattern has no name, so it goes by its place. */
export function documentedParameter(
  file: FileSyntax,
  func: TSESTree.Node,
  key: string | number,
): DeclaredType | undefined {
  const tags = tagsOf(file, func);
  if (tags.length === 0) return undefined;
  const parameters = tags.filter(({ title, name }) => title === 'param' && !name.includes('.'));
  const tag = typeof key === 'number' ? parameters[key] : parameters.find(({ name }) => name === key);
  return tag && typeOfTag(tag, tags, func);
}

export function documented(file: FileSyntax, node: TSESTree.Node, title: 'returns' | 'type'): DeclaredType | undefined {
  const tags = tagsOf(file, node);
  const tag = tags.find((one) => one.title === title);
  return tag && typeOfTag({ ...tag, name: '', isOptional: false }, tags, node);
}

function typeOfTag(tag: Tag, tags: readonly Tag[], node: TSESTree.Node): DeclaredType {
  const nil = nilIn(tag.type, tags);
  return {
    nil: tag.isOptional ? (nil ?? 0) | UNDEFINED : nil,
    form: 'JSDoc',
    node,
    line: tag.line,
    member(name) {
      const below = tags.find((one) => one.title === 'param' && one.name === `${tag.name}.${name}`);
      return below && typeOfTag(below, tags, node);
    },
    awaited() {
      const type = /^Promise\.?<(.*)>$/s.exec(tag.type)?.[1];
      return type === undefined ? undefined : typeOfTag({ ...tag, type, name: '', isOptional: false }, tags, node);
    },
  };
}

/** `?T`, `T?`, `T=` and `T|null` allow nil. What stands in brackets, or after `=>`, is about another value. */
function nilIn(type: string, tags: readonly Tag[]): Kinds | undefined {
  let outline = type.replace(/^\(([^()]*)\)(=?)$/, '$1$2').replaceAll('=>', ':');
  for (let before = ''; before !== outline;) {
    before = outline;
    outline = outline.replace(/<[^<>]*>|\([^()]*\)|\{[^{}]*\}|\[[^[\]]*\]/g, '_');
  }
  const optional = outline.endsWith('=') ? UNDEFINED : 0;
  if (outline.includes(':') && !outline.includes('module:')) return optional;
  const parts = outline.replace(/=$/, '').split('|');
  return nilOfUnion([optional, ...parts.map((part) => nilOfName(part.trim(), tags))]);
}

function nilOfName(name: string, tags: readonly Tag[]): Kinds | undefined {
  if (/^(?:[*?]|any|unknown|mixed|)$/i.test(name)) return undefined;
  if (name.startsWith('?') || name.endsWith('?') || name.toLowerCase() === 'null') return NULL;
  if (name.toLowerCase() === 'undefined' || name === 'void') return UNDEFINED;
  return tags.some((tag) => tag.title === 'template' && tag.name === name) ? undefined : 0;
}
