// eslint-disable-next-line @typescript-eslint/no-require-imports -- Its types for CommonJS do not parse.
const remapping = require('@jridgewell/remapping') as (maps: (object | string)[], load: () => null) => SourceMap;

export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
}

export interface Expansion {
  code: string;
  map: SourceMap;
}

/** The map that leads through `later`, which has one source, and then through `earlier`. */
export function joinMaps(later: object | string, earlier: object | string): SourceMap {
  return { ...remapping([later, earlier], () => null) };
}

export function withUniqueSources(map: object): SourceMap {
  return { ...remapping([map], () => null) };
}

/** For a tool that takes only code. Of several such comments, each tool reads the last. */
export function withInlineMap({ code, map }: Expansion): string {
  const data = Buffer.from(JSON.stringify(map)).toString('base64');
  return `${code}\n//# sourceMappingURL=data:application/json;charset=utf-8;base64,${data}`;
}
