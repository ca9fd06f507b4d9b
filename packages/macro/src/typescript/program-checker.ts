import type ts from 'typescript';
import { MACRO_MODULE } from '../usage/signatures';
import type { Draft } from './draft/draft';
import type { Finding } from './finding';
import type { Checker } from './sift';

/** The part of TypeScript 5 and 6 that both `tsc` and `tsserver` have. */
export type Compiler = Pick<typeof ts, 'createCompilerHost' | 'createProgram' | 'createSourceFile'>;

export interface Project {
  compiler: Compiler;
  program: ts.Program;
  /** Asks a program for the diagnostics that are being sifted. */
  check(program: ts.Program, file: ts.SourceFile): readonly ts.Diagnostic[];
  /** Whether referenced projects are read from their sources, as in an editor, and not from their declarations. */
  readsReferencedSources?: boolean;
}

const ERROR: ts.DiagnosticCategory.Error = 1;

export function readDiagnostic({ code, start = 0, length = 0 }: ts.DiagnosticRelatedInformation): Finding {
  return { code, start, end: start + length };
}

/** The checker for a file in a program of TypeScript 5 or 6. */
export function programChecker(project: Project, file: ts.SourceFile): Checker<ts.Diagnostic> {
  return {
    read: readDiagnostic,
    create: ({ code, start, end }, messageText) => ({
      file,
      start,
      length: end - start,
      code,
      category: ERROR,
      source: MACRO_MODULE,
      messageText,
    }),
    recheck(draft) {
      const program = withDraft(project, file, draft);
      const drafted = program.getSourceFile(file.fileName);
      const relocate = <Report extends ts.DiagnosticRelatedInformation>(report: Report): Report => {
        if (report.file !== drafted) return report;
        const { start, end } = draft.originOf(readDiagnostic(report));
        return { ...report, file, start, length: end - start };
      };
      return (
        drafted &&
        project
          .check(program, drafted)
          .map((each) => ({ ...relocate(each), relatedInformation: each.relatedInformation?.map(relocate) }))
      );
    },
  };
}

/** A program with the draft in place of the file. It shares all other trees, and reuses the resolved imports. */
function withDraft(project: Project, file: ts.SourceFile, draft: Draft): ts.Program {
  const { compiler, program, readsReferencedSources = false } = project;
  const options = program.getCompilerOptions();
  const disk = compiler.createCompilerHost(options);
  const host: ts.CompilerHost & Pick<ts.WatchCompilerHost<never>, 'useSourceOfProjectReferenceRedirect'> = {
    ...disk,
    getCurrentDirectory: () => program.getCurrentDirectory(),
    useSourceOfProjectReferenceRedirect: () => readsReferencedSources,
    getSourceFile(name, parsing) {
      const known = program.getSourceFile(name);
      if (known === file) return compiler.createSourceFile(name, draft.text, parsing);
      return known ? ownTree(known) : disk.getSourceFile(name, parsing);
    },
  };
  const rootNames = program.getRootFileNames();
  const projectReferences = program.getProjectReferences();
  return compiler.createProgram({ rootNames, options, projectReferences, host, oldProgram: program });
}

/** A program replaces the files of a second copy of a package with pointers to the first. A host must not give those. */
function ownTree(file: ts.SourceFile & { redirectInfo?: { unredirected: ts.SourceFile } }): ts.SourceFile {
  return file.redirectInfo?.unredirected ?? file;
}
