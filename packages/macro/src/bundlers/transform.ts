import { transformFromAstSync, types, type BabelFileResult, type PluginObj, type TransformOptions } from '@babel/core';
import type * as t from '@babel/types';
import nilPlugin from '../babel';
import type { Options } from '../options';
import { parse } from '../parse';
import type { Script } from './script-id';

export interface Transformed {
  code: string;
  map: BabelFileResult['map'];
}

export interface TransformSettings extends Options {
  /** Whether the map should lead on through the map that the file's `sourceMappingURL` comment names. */
  followsInputMap: boolean;
}

/** Expands the macro and nothing else: types, JSX and decorators are left for the bundler. */
export function transform(
  code: string,
  { filename, extension }: Script,
  { followsInputMap, ...options }: TransformSettings,
): Transformed {
  const isolated: TransformOptions = { filename, babelrc: false, configFile: false, browserslistConfigFile: false };
  const file = parse(code, extension, isolated);
  const result = transformFromAstSync(file, code, {
    ...isolated,
    plugins: [[wholePass, options]],
    cloneInputAst: false,
    compact: false,
    // Else Babel prints a warning for each file with the older `assert`.
    generatorOpts: { importAttributesKeyword: 'with' },
    sourceMaps: true,
    sourceFileName: filename,
    // Babel takes a boolean here, though its types do not say so.
    inputSourceMap: followsInputMap as unknown as TransformOptions['inputSourceMap'],
  }) as BabelFileResult;
  return { code: result.code as string, map: result.map };
}

/** One plugin and not two, because beside another the expansion has to keep Babel's scopes exact. */
function wholePass(...given: Parameters<typeof nilPlugin>): PluginObj {
  return { ...nilPlugin(...given), post: ({ ast }) => keepStrict(ast.program) };
}

/** A bundler takes a file with no `import` or `export` left for a script, in which a failed write is silent. */
function keepStrict({ sourceType, body, directives }: t.Program): void {
  if (sourceType === 'module' && !body.some((statement) => types.isImportOrExportDeclaration(statement))) {
    directives.push(types.directive(types.directiveLiteral('use strict')));
  }
}
