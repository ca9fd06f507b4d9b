// Expands the scripts of a Vue or Svelte file before its compiler runs, since that rewrites what the macro must read.
import type * as t from '@babel/types';
import { encodedMap, FlattenMap, type SectionedSourceMapInput } from '@jridgewell/trace-mapping';
import MagicString from 'magic-string';
import { parse } from '../../parse';
import { MACRO_MODULE } from '../../usage/signatures';
import type { Script } from '../script-id';
import { joinMaps, withUniqueSources, type Expansion, type SourceMap } from '../source-map';
import { transform, type TransformSettings } from '../transform';
import { lazyCalls } from './lazy-calls';
import { readSvelte, readVue, type Layout, type ScriptBlock, type Span } from './markup';
import { declaredNames, macroNames } from './script';
import { placeOf, refuseTemplateUses } from './template-use';

/** Tells the transform that the script is a module which may be in a cycle, as the compiled component is. */
const MODULE_MARK = ";import 'nil.macro/component';";

interface Component {
  code: string;
  file: Script;
  settings: TransformSettings;
}

export function transformComponent(code: string, file: Script, settings: TransformSettings): Expansion {
  const component = { code, file, settings: { ...settings, followsInputMap: false } };
  const { scripts, expressions } = layoutOf(code, file);
  const parsed = scripts.map((block) => ({ block, program: parseBlock(component, block) }));
  // The template and both scripts see an import in either script.
  const names = new Set(parsed.flatMap(({ program }) => macroNames(program)));
  refuseTemplateUses(code, file, expressions, names);

  const pieces: Expansion[] = [];
  let done = 0;
  for (const { block, program } of parsed) {
    const text = code.slice(block.start, block.end);
    if (![MACRO_MODULE, ...names].some((name) => text.includes(name))) continue;
    pieces.push(
      finish(cut(code, { start: done, end: block.start }), file),
      expandBlock(component, block, program, names),
    );
    done = block.end;
  }
  pieces.push(finish(cut(code, { start: done, end: code.length }), file));
  return concatenate(pieces);
}

function layoutOf(code: string, { extension }: Script): Layout {
  if (extension === 'vue') return readVue(code);
  if (extension === 'svelte') return readSvelte(code);
  return { scripts: [{ start: 0, end: code.length, extension }], expressions: [] };
}

function parseBlock(component: Component, block: ScriptBlock): t.Program {
  try {
    return parse(component.code.slice(block.start, block.end), block.extension, { sourceType: 'module' }).program;
  } catch (error) {
    return throwInPlace(component, block, '', error);
  }
}

function expandBlock(component: Component, block: ScriptBlock, program: t.Program, names: Set<string>): Expansion {
  const { code, file, settings } = component;
  const declared = declaredNames(program);
  const borrowed = [...names].filter((name) => !declared.has(name));
  const imports = borrowed.map((name) => `import ${name} from '${MACRO_MODULE}';`).join('');

  const endsInComment = /\/\/.*$/.test(code.slice(block.start, block.end));
  const script = cut(code, block)
    .prepend(imports)
    .append(`${endsInComment ? '\n' : ''}${MODULE_MARK}`);
  const visible = new Set([...macroNames(program), ...borrowed]);
  for (const { start, end, needsSemicolon } of file.extension === 'vue' ? [] : lazyCalls(program, visible)) {
    script
      .prependRight(block.start + start, `${needsSemicolon ? ';' : ''}(() => `)
      .appendLeft(block.start + end, ')()');
  }
  const prepared = finish(script, file);
  try {
    const expanded = transform(prepared.code, { ...file, extension: block.extension }, settings);
    return {
      code: withoutMark(expanded.code, file),
      map: joinMaps(expanded.map as SourceMap, prepared.map),
    };
  } catch (error) {
    return throwInPlace(component, block, imports, error);
  }
}

/** The helpers follow the mark. They take its place, so that the lines after the script keep their numbers. */
function withoutMark(code: string, { extension }: Script): string {
  const mark = code.lastIndexOf(MODULE_MARK);
  let helpers = code
    .slice(mark + MODULE_MARK.length)
    .replace(/\s+/g, ' ')
    .trim();
  if (extension === 'svelte') {
    // `function _call() { _call = …; … }` replaces itself, so Svelte would take it for state if a `$:` reads it.
    helpers = helpers.replace(
      /function (\w+)\(\) \{ \1 = .*?\}/,
      'function $1() { return $1.call.apply($1.call, arguments); }',
    );
  }
  return code.slice(0, mark) + (helpers && `;${helpers}`);
}

/** Provokes a script's fault again with the script at its place, so that the error has the file's lines and columns. */
function throwInPlace({ code, file, settings }: Component, block: ScriptBlock, imports: string, error: unknown): never {
  const { line, column } = placeOf(code, block.start);
  const script = '\n'.repeat(line - 1) + ' '.repeat(column) + code.slice(block.start, block.end);
  transform(`${script}\n\n\n\n${imports}`, { ...file, extension: block.extension }, settings);
  throw error;
}

function cut(code: string, { start, end }: Span): MagicString {
  return new MagicString(code).snip(start, end);
}

function finish(text: MagicString, { filename }: Script): Expansion {
  const map = { ...text.generateMap({ hires: 'boundary', includeContent: true }), sources: [filename] };
  return { code: text.toString(), map };
}

function concatenate(pieces: Expansion[]): Expansion {
  let code = '';
  const sections = pieces.map((piece) => {
    const { line, column } = placeOf(code, code.length);
    code += piece.code;
    return { offset: { line: line - 1, column }, map: piece.map };
  });
  const flat = encodedMap(new FlattenMap({ version: 3, sections } as SectionedSourceMapInput));
  // Each section brings its own copy of the one source.
  return { code, map: withUniqueSources(flat) };
}
