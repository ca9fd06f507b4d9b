import { extname } from 'node:path';
import type { PluginObj, TransformOptions } from '@babel/core';
import type * as t from '@babel/types';
import { parse } from '../parse';

/** A file as TypeScript sees it: decoded, and without a byte-order mark. */
export interface Source {
  fileName: string;
  text: string;
}

/** The project's Babel settings are no concern of a type check, and it may have none. */
export const ISOLATED: TransformOptions = {
  babelrc: false,
  configFile: false,
  browserslistConfigFile: false,
  highlightCode: false,
};

// TypeScript's report on `(a.b).c` covers the parentheses, so they must be nodes.
const KEEP_PARENTHESES: PluginObj = {
  visitor: {},
  manipulateOptions: (_options, parserOptions) => void (parserOptions.createParenthesizedExpressions = true),
};

export function parseSource({ fileName, text }: Source): t.File {
  return parse(text, extname(fileName).slice(1), { ...ISOLATED, plugins: [KEEP_PARENTHESES] });
}
