import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fromSource, removeComments } from 'convert-source-map';
import { expand } from '../bundlers/expand';
import { readScriptPath } from '../bundlers/script-id';
import { joinMaps, withInlineMap, type Expansion } from '../bundlers/source-map';
import { readOptions, type Options } from '../options';
import type { Job, Output, Transformer, TransformOptions } from './jest-transformer';
import { compileInProgram, isInProgram } from './ts-jest';

interface JestOptions extends Partial<Options> {
  /** The transformer that compiles the expanded code, as Jest's `transform` would name it. */
  next: string | [name: string, options: object];
}

function loadTransformer(name: string, config: object, rootDir: string): Transformer {
  const loaded = createRequire(path.join(rootDir, 'package.json'))(name.replace('<rootDir>', rootDir));
  const exported = loaded.default ?? loaded;
  const transformer = exported.createTransformer ? exported.createTransformer(config) : exported;
  if (typeof transformer.process !== 'function' && typeof transformer.processAsync !== 'function') {
    throw new Error(`nil.macro/jest cannot run '${name}': it gives no Jest transformer, or only a promise of one.`);
  }
  return transformer;
}

/** Leads the map of the compiled code on to the file as it is written. */
function mapBack(output: Output, expansion: Expansion | undefined): Output {
  const compiledMap = expansion && (output.map ?? fromSource(output.code)?.toObject());
  if (!compiledMap) return output;
  const map = joinMaps(compiledMap, expansion.map);
  return { code: withInlineMap({ code: removeComments(output.code), map }), map };
}

/** A Jest transformer that expands the macro, and hands the file to the `next` one. */
function createTransformer({ next, ...given }: JestOptions = {} as JestOptions): Required<Transformer> {
  const settings = { ...readOptions(given), followsInputMap: false };
  const [name, transformerConfig = {}] = Array.isArray(next) ? next : [next];
  if (typeof name !== 'string') {
    throw new Error("nil.macro/jest needs the transformer that follows it: ['nil.macro/jest', { next: '@swc/jest' }].");
  }

  let transformer: Transformer | undefined;
  function prepare(source: string, filename: string, own: TransformOptions): Job {
    transformer ??= loadTransformer(name, transformerConfig, own.config.rootDir);
    const script = readScriptPath(filename);
    const expansion = script && expand(source, script, settings);
    // Jest instruments our output by its map, so that coverage counts the lines as they are written.
    return { transformer, source, filename, expansion, options: { ...own, transformerConfig, instrument: false } };
  }

  return {
    getCacheKey(source, filename, own) {
      const { transformer, expansion, options } = prepare(source, filename, own);
      const nextKey = transformer.getCacheKey?.(source, filename, options);
      const parts = [
        nextKey,
        source,
        expansion?.code,
        filename,
        own.configString,
        own.instrument,
        own.supportsStaticESM,
      ];
      return createHash('sha256').update(JSON.stringify(parts)).digest('hex');
    },
    process: (...file) => compile(prepare(...file)),
    async processAsync(...file) {
      const job = prepare(...file);
      const { transformer, source, filename, expansion, options } = job;
      if (!transformer.processAsync || isInProgram(job)) return compile(job);
      return mapBack(await transformer.processAsync(expansion?.code ?? source, filename, options), expansion);
    },
  };
}

function compile(job: Job): Output {
  const { transformer, source, filename, expansion, options } = job;
  const run = (code: string): Output => {
    if (!transformer.process)
      throw new Error(`The transformer after nil.macro/jest cannot compile CommonJS: ${filename}`);
    return transformer.process(code, filename, options);
  };
  if (!expansion) return run(source);
  return mapBack(isInProgram(job) ? compileInProgram(job, expansion.code, run) : run(expansion.code), expansion);
}

export = { createTransformer };
