// The part of TypeScript 7.1's `typescript/sync` that a recheck needs.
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
  id: unknown;
  getSourceFileNames(): string[];
  getSemanticDiagnostics(file: string): ApiDiagnostic[];
  getDeclarationDiagnostics(file: string): ApiDiagnostic[];
}

interface ProgramParts {
  rootFiles: string[];
  compilerOptions: object;
  options: { projectReferences?: object[] };
}

interface ParsedCommand {
  fileNames: string[];
  options: object;
  projectReferences?: object[];
}

export interface Snapshot {
  operation: { createdPrograms: [Program] };
  getProgram(id: unknown): Program;
}

export interface Session {
  parseCommandLine(args: readonly string[]): ParsedCommand;
  parseConfigFile(fileName: string): ParsedCommand;
  createSnapshot(changes: { createPrograms: [ProgramParts] }): Snapshot;
  runWithTemporaryFileUpdate(base: Snapshot, fileName: string, text: string, use: (updated: Snapshot) => void): void;
  close(): void;
}

interface FormatHost {
  getCurrentDirectory(): string;
  getCanonicalFileName(fileName: string): string;
  getNewLine(): string;
}

export interface Api {
  API: new (options: { cwd: string }) => Session;
  formatDiagnosticsWithColorAndContext(diagnostics: ApiDiagnostic[], host: FormatHost): string;
}

/** Gives nothing on TypeScript 7.0, which has no such API. */
export function loadApi({ manifest }: Installation): Api | undefined {
  const load = createRequire(manifest);
  const { exports = {} } = load(manifest) as { exports?: object };
  return './sync' in exports ? (load('typescript/sync') as Api) : undefined;
}
