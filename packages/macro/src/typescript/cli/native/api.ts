// The part of TypeScript 7.1's `typescript/sync` and `typescript/fs` that a recheck needs.
import { createRequire } from 'node:module';
import type { Installation } from '../installation';
import type { Position } from './output';

export interface ApiDiagnostic {
  fileName?: string;
  pos: number;
  end: number;
  code: number;
  category: number;
  text: string;
  startPosition?: Position;
  endPosition?: Position;
  /** The lines to show in a code frame. */
  sourceLines?: { line: number; text: string }[];
  relatedInformation?: ApiDiagnostic[];
}

interface Program {
  getSourceFileNames(): string[];
  getSemanticDiagnostics(file: string): ApiDiagnostic[];
  getDeclarationDiagnostics(file: string): ApiDiagnostic[];
}

interface ProgramParts {
  rootFiles: string[];
  compilerOptions: object;
  options: { projectReferences?: object[] };
}

export interface Session {
  parseJsonConfigFileContent(
    json: object,
    base: { configFileName: string },
  ): { fileNames: string[]; options: object; projectReferences?: object[] };
  createSnapshot(changes: { fileSystem: object; createPrograms: ProgramParts[] }): {
    operation: { createdPrograms: Program[] };
    dispose(): void;
  };
  close(): void;
}

interface FormatHost {
  getCurrentDirectory(): string;
  getCanonicalFileName(fileName: string): string;
  getNewLine(): string;
}

export interface Api {
  API: new (options: { cwd: string }) => Session;
  createFileSystemLayer(files: [fileName: string, text: string][]): object;
  formatDiagnosticsWithColorAndContext(diagnostics: ApiDiagnostic[], host: FormatHost): string;
}

/** Gives nothing on TypeScript 7.0, which has no such API. */
export function loadApi({ manifest }: Installation): Api | undefined {
  const load = createRequire(manifest);
  const { exports = {} } = load(manifest) as { exports?: object };
  return './sync' in exports ? ({ ...load('typescript/sync'), ...load('typescript/fs') } as Api) : undefined;
}
