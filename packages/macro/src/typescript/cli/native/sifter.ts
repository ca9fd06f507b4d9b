import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { mayBeGuarded } from '../../codes';
import type { Draft } from '../../draft/draft';
import { sift, type Checker } from '../../sift';
import type { Installation } from '../installation';
import { loadApi } from './api';
import { createError } from './diagnostics';
import { DraftChecker } from './drafts';
import type { Location, PrintedDiagnostic } from './output';
import type { Project } from './projects';
import { TextFile } from './text-file';

/** Sifts the diagnostics that TypeScript 7 has printed. Its API is started only if a file needs a recheck. */
export class Sifter {
  private drafts: DraftChecker | undefined;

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
    this.drafts?.close();
    this.drafts = undefined;
  }

  private recheck(file: TextFile, draft: Draft): PrintedDiagnostic[] | undefined {
    const api = loadApi(this.typescript);
    this.drafts ??= api && new DraftChecker(api, this.projects());
    return this.drafts?.check(file, draft);
  }
}

/** `NaN` for a code that is not TypeScript's own. */
function codeOf({ code }: PrintedDiagnostic): number {
  return Number(code.replace(/^TS/, ''));
}
