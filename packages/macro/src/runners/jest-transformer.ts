// What we use of Jest's types.
import type { Expansion } from '../bundlers/source-map';

export interface TransformOptions {
  config: { rootDir: string };
  configString: string;
  instrument: boolean;
  supportsStaticESM?: boolean;
  transformerConfig?: unknown;
}

export interface Output {
  code: string;
  map?: object | string | null;
}

export interface Transformer {
  getCacheKey?(source: string, filename: string, options: TransformOptions): string;
  process?(source: string, filename: string, options: TransformOptions): Output;
  processAsync?(source: string, filename: string, options: TransformOptions): Promise<Output>;
}

/** A file on its way to the transformer that follows ours. */
export interface Job {
  transformer: Transformer;
  source: string;
  filename: string;
  /** None if the file does not use the macro. */
  expansion: Expansion | undefined;
  options: TransformOptions;
}
