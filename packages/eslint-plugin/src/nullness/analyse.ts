import type { Tree } from '../ast/tree';
import { FileAnalysis } from './engine/file-analysis';
import type { Nullness } from './engine/nullness';
import * as all from './sources';
import { combine, type Sources } from './view/source';
import { SourceFile, type AnalysisSettings } from './view/source-file';

export const SOURCES: Sources = combine(Object.values(all));

/** The analysis of any parsed file. It needs no linter. */
export function analyse(filename: string, tree: Tree, settings: AnalysisSettings, sources = SOURCES): Nullness {
  return new FileAnalysis(() => new SourceFile(filename, tree, settings, sources));
}
