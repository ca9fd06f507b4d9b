// TypeScript 5 and 6. Their `tsc` is one script with no hooks, so it runs here with three of its functions wrapped.
// Errors go before anything counts them, so builds, watching, caches, summaries and exit codes all stay its own.
import Module, { createRequire } from 'node:module';
import type ts from 'typescript';
import { programChecker, type Compiler } from '../program-checker';
import { sift } from '../sift';
import type { Installation } from './installation';
import { complain } from './refusal';

interface BuildInfo {
  version: string;
}

/** Top-level functions of the script. */
interface Internals extends Compiler {
  getBuildInfo(fileName: string, text: string): BuildInfo | undefined;
  getBuildInfoText(buildInfo: BuildInfo): string;
}

interface Program extends ts.Program {
  /** What incremental builds ask for in place of `getSemanticDiagnostics`. */
  getBindAndCheckDiagnostics: ts.Program['getSemanticDiagnostics'];
}

/** Node's loader compiles each CommonJS file through this method. */
interface LoadingModule {
  _compile(this: LoadingModule, source: string, ...rest: unknown[]): unknown;
}

const INTERNALS = ['createCompilerHost', 'createProgram', 'createSourceFile', 'getBuildInfo', 'getBuildInfoText'];

// Function declarations are hoisted, so they can be replaced before the script's first statement. Its lines stay.
const PREAMBLE = `"use strict"; ({ ${INTERNALS.join()} } = module.wrapInternals({ ${INTERNALS.join()} }));`;

/** Runs `tsc` on this process's arguments. It ends the process itself. */
export function runInProcess({ tsc, version }: Installation): void {
  const loader = Module.prototype as unknown as LoadingModule;
  const compile = loader._compile;
  loader._compile = function (source, ...rest) {
    if (!INTERNALS.every((name) => source.includes(`\nfunction ${name}(`))) return compile.call(this, source, ...rest);
    loader._compile = compile;
    return compile.call(Object.assign(this, { wrapInternals }), PREAMBLE + source, ...rest);
  };

  process.on('exit', () => {
    if (loader._compile === compile) return;
    complain(`${tsc} did not start a compiler like that of TypeScript ${version}, so its result does not count.`);
    process.exitCode ||= 1;
  });
  createRequire(tsc)(tsc);
}

function wrapInternals(internals: Internals): Internals {
  const createProgram = (...args: Parameters<Compiler['createProgram']>): ts.Program =>
    withoutGuarded(internals.createProgram(...args) as Program, internals);
  return { ...internals, ...separateCaches(internals), createProgram: createProgram as Compiler['createProgram'] };
}

function withoutGuarded(program: Program, compiler: Compiler): Program {
  for (const method of ['getSemanticDiagnostics', 'getBindAndCheckDiagnostics'] as const) {
    const unsifted = program[method];
    const project = { compiler, program, check: (other: Program, file: ts.SourceFile) => other[method](file) };
    program[method] = (only, token) =>
      (only ? [only] : program.getSourceFiles()).flatMap((file) =>
        sift(file, unsifted(file, token), programChecker(project, file)),
      );
  }
  return program;
}

const MARK = '+nil';

/** A .tsbuildinfo holds diagnostics, so plain `tsc` and `nil-tsc` each take the other's for another version's. */
function separateCaches(internals: Internals): Pick<Internals, 'getBuildInfo' | 'getBuildInfoText'> {
  return {
    getBuildInfoText: (info) => internals.getBuildInfoText({ ...info, version: info.version + MARK }),
    getBuildInfo(fileName, text) {
      const info = internals.getBuildInfo(fileName, text);
      const version = String(info?.version);
      return info && { ...info, version: version.endsWith(MARK) ? version.slice(0, -MARK.length) : `${version}+tsc` };
    },
  };
}
