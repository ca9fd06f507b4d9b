import { readFileSync } from 'node:fs';
import path from 'node:path';
import { fromMapFileSource, fromSource } from 'convert-source-map';
import { expandInText } from '../hosts/text';
import type { Options } from '../options';
import type { Script } from './script-id';

// eslint-disable-next-line @typescript-eslint/no-require-imports -- Its types for CommonJS do not parse.
const remapping = require('@jridgewell/remapping') as (maps: (SourceMap | string)[], load: () => null) => SourceMap;

export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
  file: string;
}

export interface Transformed {
  code: string;
  map: SourceMap;
}

export interface TransformSettings extends Options {
  /** Whether the map should lead on through the map that the file's `sourceMappingURL` comment names. */
  followsInputMap: boolean;
}

/** Expands the macro and nothing else: all other text, with its types, JSX and decorators, is left for the bundler. */
export function transform(
  code: string,
  { filename, extension }: Script,
  { followsInputMap, ...options }: TransformSettings,
): Transformed {
  const edited = expandInText({ code, filename, extension }, options);
  const { mappings } = edited.generateMap();
  const file = path.basename(filename);
  const own = { version: 3, file, sources: [filename], sourcesContent: [code], names: [], mappings };
  const input = followsInputMap ? inputMapOf(code, filename) : undefined;
  const map = input ? { ...remapping([own, input], () => null) } : own;
  return { code: edited.toString(), map };
}

/** A map that is missing or broken is no reason to stop a build. */
function inputMapOf(code: string, filename: string): string | undefined {
  if (!code.includes('sourceMappingURL=')) return undefined;
  const read = (name: string): string => readFileSync(path.resolve(path.dirname(filename), name), 'utf8');
  try {
    const map = fromSource(code) ?? fromMapFileSource(code, read);
    return typeof map?.getProperty('mappings') === 'string' ? map.toJSON() : undefined;
  } catch {
    return undefined;
  }
}
