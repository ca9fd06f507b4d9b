import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { mayBeGuarded } from '../../codes';
import type { Draft } from '../../draft/draft';
import { sift, type Checker } from '../../sift';
import type { Installation } from '../installation';
import { loadApi, type Api, type ApiDiagnostic, type Session } from './api';
import { createError, print, relocate } from './diagnostics';
import { readOutput, type Location, type PrintedDiagnostic } from './output';
import { filesOf, isOn, type Project } from './projects';
import { TextFile } from './text-file';

/** Sifts the diagnostics that TypeScript 7 has printed. Its API is started only if a file needs a recheck. */
export class Sifter {
  private session: Session | undefined;

  constructor(
    private readonly typescript: Installation,
    private readonly projects: () => Project[],
  ) {}

  /** @param diagnostics Those of one file, each with a location. */
  sift(path: string, diagnostics: PrintedDiagnostic[]): readonly PrintedDiagnostic[] {
    if (!diagnostics.map(codeOf).some(mayBeGuarded) || !existsSync(path)) return diagnostics;
    const file = new TextFile(resolve(path));
    const checker: Checker<PrintedDiagnostic> = {
      read(diagnostic) {
        const { start, end } = diagnostic.location as Location;
        return { code: codeOf(diagnostic), start: file.offsetOf(start), end: file.offsetOf(end) };
      },
      create: (finding, message) => createError(file, finding, message),
      recheck: (draft) => this.recheck(file, draft),
    };
    return sift(file, diagnostics, checker);
  }

  /** Ends the API's process, and with it what that has cached of the disk. */
  close(): void {
    this.session?.close();
    this.session = undefined;
  }

  private recheck(file: TextFile, draft: Draft): PrintedDiagnostic[] | undefined {
    const api = loadApi(this.typescript);
    if (!api) return undefined;
    // A file that no project lists has come in through an import.
    const listing = this.projects().filter((project) => filesOf(project).includes(file.fileName));
    const results = (listing.length > 0 ? listing : this.projects())
      .map((project) => this.check(api, project, file, draft))
      .filter((result) => result !== undefined);
    if (results.length === 0) return undefined;
    const printed = results.flat().map((diagnostic) => print(api, relocate(diagnostic, file, draft)));
    return readOutput([...new Set(printed)].join('')).filter((entry) => entry.kind === 'diagnostic');
  }

  /** Gives nothing if the file is no part of the project. */
  private check(api: Api, project: Project, { fileName }: TextFile, draft: Draft): ApiDiagnostic[] | undefined {
    this.session ??= new api.API({ cwd: process.cwd() });
    const { fileNames, options, projectReferences } = this.session.parseJsonConfigFileContent(project.config, {
      configFileName: project.configFile,
    });
    const snapshot = this.session.createSnapshot({
      fileSystem: api.createFileSystemLayer([[fileName, draft.text]]),
      createPrograms: [{ rootFiles: fileNames, compilerOptions: options, options: { projectReferences } }],
    });
    try {
      const [program] = snapshot.operation.createdPrograms;
      if (!program?.getSourceFileNames().some((name) => resolve(name) === fileName)) return undefined;
      const declares = isOn(project, 'declaration', 'composite');
      const ofDeclarations = declares ? program.getDeclarationDiagnostics(fileName) : [];
      return [...program.getSemanticDiagnostics(fileName), ...ofDeclarations];
    } finally {
      snapshot.dispose();
    }
  }
}

/** `NaN` for a code that is not TypeScript's own. */
function codeOf({ code }: PrintedDiagnostic): number {
  return Number(code.replace(/^TS/, ''));
}
