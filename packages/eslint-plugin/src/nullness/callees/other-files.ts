// The analysis's way into the project.
import type { TSESTree } from '@typescript-eslint/utils';
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Tree } from '../../ast/tree';
import type { Module } from '../project/module';
import { Project } from '../project/project';
import type { Place } from '../state/doubt';
import { memoizedInFile } from '../syntax/memo';
import { SourceFile } from '../view/source-file';

const project = new Project();

/**
 * A file that is not being linted. It can last while the files around it change, so whatever rests on those must be
 * kept through `askModule`, and not be memoized on it.
 */
class OtherFile extends SourceFile {
  constructor(
    readonly module: Module,
    tree: Tree,
    { settings, sources }: SourceFile,
  ) {
    super(module.file, tree, settings, sources);
  }
}

/** Nothing for the file that is being linted. */
export function moduleOf(file: SourceFile): Module | undefined {
  return file instanceof OtherFile ? file.module : undefined;
}

/** Nothing if other files are switched off, or if the code has no place on disk. */
export const projectOf = memoizedInFile((file: SourceFile): Project | undefined => {
  if (!file.settings.otherFiles || !path.isAbsolute(file.filename)) return undefined;
  if (!moduleOf(file)) project.begin(file.filename, file.sourceCode.text);
  return project;
});

/** Code that is only given a file's name has no package to look through. */
export const isSaved = memoizedInFile(({ filename }: SourceFile): boolean => existsSync(filename));

/** The folder of the file's package, or else the one that ESLint runs in, if the file is below it. */
export const rootOf = memoizedInFile(({ filename, settings: { cwd } }: SourceFile): string => {
  const folder = path.dirname(filename);
  const isBelow = cwd !== undefined && folder.startsWith(cwd + path.sep) && path.dirname(cwd) !== cwd;
  return project.packageAround(folder) ?? (isBelow ? cwd : folder);
});

/** What an answer depends on besides the files. */
const assumptionsOf = memoizedInFile(({ settings }: SourceFile): string => JSON.stringify(settings));

/** Works something out on another file, or recalls it. Nothing if the file cannot be analysed. */
export function askModule<Answer>(
  asker: SourceFile,
  module: Module,
  question: string,
  workOut: (file: SourceFile) => Answer | undefined,
): Answer | undefined {
  const assumptions = assumptionsOf(asker);
  return project.answer(module, `${question} ${assumptions}`, () => {
    const { tree } = module;
    if (!tree) return undefined;
    try {
      let file = tree.analyses.get(assumptions) as SourceFile | undefined;
      if (!file) tree.analyses.set(assumptions, (file = new OtherFile(module, tree, asker)));
      return workOut(file);
    } catch {
      // A tree too deep for the stack, or syntax that the engine does not know. It must not stop the linting of this file.
      return undefined;
    }
  });
}

export function placeOf({ filename }: SourceFile, node: TSESTree.Node, side: 'start' | 'end' = 'start'): Place {
  const { line, column } = node.loc[side];
  return { file: filename, line, column: side === 'start' ? column + 1 : column };
}

/** `line 3`, or `line 3 of src/util.js` with the path from the package's root. */
export function describe(file: SourceFile, place: Place): string {
  if (place.file === file.filename) return `line ${place.line}`;
  const relative = path.relative(rootOf(file), place.file);
  return `line ${place.line} of ${relative.replaceAll(path.sep, '/')}`;
}
