import type ts from 'typescript';
import { programChecker, readDiagnostic, type Project } from '../program-checker';
import { sift } from '../sift';
import { contains } from '../span';
import { Memory } from './memory';

/** `tsserver` checks the visible part of a long file first, through a method that is not in its public types. */
interface Service extends ts.LanguageService {
  getRegionSemanticDiagnostics?(
    fileName: string,
    ranges: ts.TextRange[],
  ): { diagnostics: ts.Diagnostic[]; spans: ts.TextSpan[] } | undefined;
}

/** The language-service plugin, for editors on TypeScript 5 and 6. */
export const editorPlugin: ts.server.PluginModuleFactory = ({ typescript }) => ({
  create: ({ languageService }) => decorate(languageService, typescript),
});

function decorate(service: Service, compiler: Project['compiler']): Service {
  const memory = new Memory();

  function withoutGuarded(fileName: string, diagnostics: ts.Diagnostic[], isWholeFile: boolean): ts.Diagnostic[] {
    const program = service.getProgram();
    const file = program?.getSourceFile(fileName);
    if (!program || !file) return diagnostics;

    if (program.getSyntacticDiagnostics(file).length > 0) {
      const wasHidden = memory.recall(file);
      return diagnostics.filter((diagnostic) => !wasHidden(readDiagnostic(diagnostic)));
    }
    const project: Project = { compiler, program, check: checkAsEditor, readsReferencedSources: true };
    const shown = sift(file, diagnostics, programChecker(project, file));
    if (isWholeFile) memory.note(file, diagnostics.map(readDiagnostic), shown.map(readDiagnostic));
    return [...shown];
  }

  return {
    ...service,
    getSemanticDiagnostics: (fileName) => withoutGuarded(fileName, service.getSemanticDiagnostics(fileName), true),
    getRegionSemanticDiagnostics(fileName, ranges) {
      const region = service.getRegionSemanticDiagnostics?.(fileName, ranges);
      if (!region) return undefined;
      const isInRegion = (diagnostic: ts.Diagnostic): boolean =>
        region.spans.some(({ start, length }) => contains({ start, end: start + length }, readDiagnostic(diagnostic)));
      return { ...region, diagnostics: withoutGuarded(fileName, region.diagnostics, false).filter(isInRegion) };
    },
  };
}

/** What the language service counts as semantic diagnostics. */
function checkAsEditor(program: ts.Program, file: ts.SourceFile): ts.Diagnostic[] {
  const { declaration, composite } = program.getCompilerOptions();
  const ofDeclarations = declaration || composite ? program.getDeclarationDiagnostics(file) : [];
  return [...program.getSemanticDiagnostics(file), ...ofDeclarations];
}
