import { resolve } from 'node:path';
import type { Draft } from '../../draft/draft';
import type { Api, ApiDiagnostic, Session, Snapshot } from './api';
import { print, relocate } from './diagnostics';
import { readOutput, type PrintedDiagnostic } from './output';
import { filesOf, isOn, type Project } from './projects';
import type { TextFile } from './text-file';

/** A project as it is on the disk. Each draft is a small change to it. */
interface Loaded {
  snapshot: Snapshot;
  programId: unknown;
  files: Set<string>;
}

/** Checks drafts through the API of TypeScript 7, which runs in a process of its own. */
export class DraftChecker {
  private readonly session: Session;
  private readonly loaded = new Map<Project, Loaded>();

  constructor(
    private readonly api: Api,
    private readonly projects: Project[],
  ) {
    this.session = new api.API({ cwd: process.cwd() });
  }

  /** The diagnostics from every project that has the file. Nothing if none has it. */
  check(file: TextFile, draft: Draft): PrintedDiagnostic[] | undefined {
    // A file that no project lists has come in through an import.
    const listing = this.projects.filter((project) => filesOf(project).includes(file.fileName));
    const owners =
      listing.length > 0 ? listing : this.projects.filter((each) => this.load(each).files.has(file.fileName));
    if (owners.length === 0) return undefined;

    const printed = owners
      .flatMap((project) => this.checkIn(project, file.fileName, draft))
      .map((diagnostic) => print(this.api, relocate(diagnostic, file, draft)));
    return readOutput([...new Set(printed)].join('')).filter((entry) => entry.kind === 'diagnostic');
  }

  close(): void {
    this.session.close();
  }

  private checkIn(project: Project, fileName: string, draft: Draft): ApiDiagnostic[] {
    const { snapshot, programId } = this.load(project);
    let diagnostics: ApiDiagnostic[] = [];
    this.session.runWithTemporaryFileUpdate(snapshot, fileName, draft.text, (drafted) => {
      const program = drafted.getProgram(programId);
      const declares = isOn(project, 'declaration', 'composite');
      diagnostics = program
        .getSemanticDiagnostics(fileName)
        .concat(declares ? program.getDeclarationDiagnostics(fileName) : []);
    });
    return diagnostics;
  }

  private load(project: Project): Loaded {
    const known = this.loaded.get(project);
    if (known) return known;

    const given = this.session.parseCommandLine(project.command.args);
    const { fileNames, options, projectReferences } =
      given.fileNames.length > 0 ? given : this.session.parseConfigFile(project.configFile);
    const snapshot = this.session.createSnapshot({
      createPrograms: [
        { rootFiles: fileNames, compilerOptions: { ...options, ...given.options }, options: { projectReferences } },
      ],
    });
    const [program] = snapshot.operation.createdPrograms;
    const files = new Set(program.getSourceFileNames().map((name) => resolve(name)));
    const loaded = { snapshot, programId: program.id, files };
    this.loaded.set(project, loaded);
    return loaded;
  }
}
