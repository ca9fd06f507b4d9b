// ts-jest checks the types of the text that it compiles, and an expansion has none. So we check the file as written.
import { statSync } from 'node:fs';
import type ts from 'typescript';
import { loadEditorPlugin } from '../typescript/editor/load';
import type { Job, Output, TransformOptions } from './jest-transformer';

/** What we use of ts-jest's `ConfigSet`. */
interface Config {
  isolatedModules: boolean;
  compilerModule: typeof ts;
  parsedTsConfig: ts.ParsedCommandLine;
  shouldReportDiagnostics(filename: string): boolean;
  raiseDiagnostics(diagnostics: ts.Diagnostic[], filename: string): void;
}

function configOf({ transformer, options }: Job): Config | undefined {
  return (transformer as { _configsFor?(options: TransformOptions): Config })._configsFor?.(options);
}

/** Whether the job is a file with the macro, which ts-jest compiles as part of a whole program. */
export function isInProgram(job: Job): boolean {
  return job.expansion !== undefined && configOf(job)?.isolatedModules === false;
}

const checkers = new WeakMap<Config, (filename: string) => ts.Diagnostic[]>();

/** Has ts-jest report what `nil-tsc` would, under its own `diagnostics` options, and then compile the expansion. */
export function compileInProgram(job: Job, expanded: string, run: (code: string) => Output): Output {
  const { source, filename, options } = job;
  const config = configOf(job) as Config;
  const { shouldReportDiagnostics } = config;
  if (config.shouldReportDiagnostics(filename)) {
    const check = checkers.get(config) ?? createChecker(config, options.config.rootDir);
    checkers.set(config, check);
    config.raiseDiagnostics(check(filename), filename);
  }

  config.shouldReportDiagnostics = () => false;
  try {
    // ts-jest reads a file that is new to its program from disk, whatever text it is given.
    run(source);
    const output = run(expanded);
    // It keeps the last text of each file, and checks the files that import it against that.
    run(source);
    return output;
  } finally {
    config.shouldReportDiagnostics = shouldReportDiagnostics;
  }
}

function createChecker(
  { compilerModule: typescript, parsedTsConfig }: Config,
  folder: string,
): (filename: string) => ts.Diagnostic[] {
  const roots = new Set(parsedTsConfig.fileNames);
  const languageService = typescript.createLanguageService({
    ...typescript.sys,
    useCaseSensitiveFileNames: () => typescript.sys.useCaseSensitiveFileNames,
    getCurrentDirectory: () => folder,
    getCompilationSettings: () => parsedTsConfig.options,
    getDefaultLibFileName: typescript.getDefaultLibFilePath,
    getScriptFileNames: () => [...roots],
    getScriptVersion: (name) => String(statSync(name, { throwIfNoEntry: false })?.mtimeMs),
    getScriptSnapshot(name) {
      const text = typescript.sys.readFile(name);
      return text === undefined ? undefined : typescript.ScriptSnapshot.fromString(text);
    },
  });
  const service = loadEditorPlugin({ typescript }).create({ languageService } as ts.server.PluginCreateInfo);
  return (filename) => {
    roots.add(filename);
    return service.getSemanticDiagnostics(filename);
  };
}
