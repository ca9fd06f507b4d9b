import { existsSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import type { CommandLine } from '../command-line';
import type { Installation } from '../installation';
import { complain } from '../refusal';
import { countErrors, PLAIN, styleFor, type Style } from './format';
import { readOutput, type Entry, type PrintedDiagnostic, type Status } from './output';
import { runToEnd, type Outcome } from './process';
import { isOn, type Project } from './projects';
import { Sifter } from './sifter';

const END_OF_WATCH_RUN = /^Found \d+ errors?(?=\. Watching)/;

/** Options with which `tsc` prints lines of no fixed form. */
const TALKATIVE = ['diagnostics', 'explainFiles', 'extendedDiagnostics', 'generateTrace', 'traceResolution'];

/** Prints the output of one `tsc` process without the guarded errors, and works out the exit code. */
export class Report {
  private readonly style: Style;
  private readonly sifter: Sifter;
  /** Of the current compilation. In watch mode there are many. */
  private errors = { found: 0, shown: [] as PrintedDiagnostic[] };
  /** The status that the errors call for. It is known only once `tsc`'s own count has agreed with ours. */
  private verdict: number | 'as tsc' = 'as tsc';
  private sawUnknown = false;

  constructor(
    private readonly typescript: Installation,
    private readonly command: CommandLine,
    private readonly projects: () => Project[],
  ) {
    this.style = styleFor(command);
    this.sifter = new Sifter(typescript, projects);
  }

  /** @param output Whole entries. */
  add(output: string): void {
    try {
      for (const group of groupByFile(readOutput(output))) {
        if (Array.isArray(group)) this.addDiagnostics(group);
        else if (group.kind === 'status') this.addStatus(group);
        else if (group.kind === 'summary') this.addSummary(group.errors);
        else this.addText(group.printed);
      }
    } finally {
      this.sifter.close();
    }
  }

  exitCode({ status, crashed }: Outcome): number {
    if (this.sawUnknown) {
      if (this.errors.shown.length === 0) complain('TypeScript printed something unknown, so this is no pass.');
      return status || 1;
    }
    // 1 and 2 are for errors, with and without output. Others mean a broken set-up.
    if (crashed || this.verdict === 'as tsc' || status > 2) {
      if (status !== 0 && this.errors.shown.length === 0) complain(`TypeScript stopped early, with status ${status}.`);
      return status || (this.errors.shown.length > 0 ? 1 : 0);
    }
    return this.verdict;
  }

  private addDiagnostics(diagnostics: PrintedDiagnostic[]): void {
    const file = diagnostics[0]?.location?.file;
    this.errors.found += diagnostics.filter(isError).length;
    this.show(file === undefined ? diagnostics : this.sifter.sift(file, diagnostics));
  }

  private show(diagnostics: readonly PrintedDiagnostic[]): void {
    for (const diagnostic of diagnostics) if (isError(diagnostic)) this.errors.shown.push(diagnostic);
    process.stdout.write(diagnostics.map(this.style.diagnostic).join(''));
  }

  private addSummary(count: number): void {
    if (count !== this.errors.found) this.sawUnknown = true;
    else this.conclude();
    process.stdout.write(this.style.summary(this.errors.shown));
  }

  private addStatus(status: Status): void {
    let { message } = status;
    if (END_OF_WATCH_RUN.test(message)) {
      if (this.verdict === 'as tsc') this.conclude();
      message = message.replace(END_OF_WATCH_RUN, `Found ${countErrors(this.errors.shown.length)}`);
      this.errors = { found: 0, shown: [] };
      this.verdict = 'as tsc';
    }
    process.stdout.write(this.style.status({ ...status, message }));
  }

  private addText(printed: string): void {
    const line = printed.trim();
    if (line === '' && this.style === PLAIN) return;
    process.stdout.write(printed);
    const isListedFile = line.startsWith('TSFILE: ') || (isAbsolute(line) && existsSync(line));
    if (line !== '' && !isListedFile && !this.sawUnknown) this.sawUnknown = !this.isTalkative();
  }

  private isTalkative(): boolean {
    return this.command.flag(...TALKATIVE) ?? this.projects().some((project) => isOn(project, ...TALKATIVE));
  }

  /** If every error was guarded, does what `tsc` held back because of them. That can bring errors of its own. */
  private conclude(): void {
    if (this.errors.found === 0 || this.errors.shown.length > 0) return;
    this.verdict = 0;
    if (!this.projects().some(holdsBack)) return;

    const rest = this.command.without('watch', 'w').with('--noCheck', '--pretty', 'true');
    const { status, stdout, stderr } = runToEnd(this.typescript, rest);
    this.show(readOutput(stdout).filter((entry) => entry.kind === 'diagnostic'));
    if (status !== 0 && this.errors.shown.length === 0) process.stdout.write(stdout);
    process.stderr.write(stderr);
    this.verdict = status ?? 1;
  }
}

/** After an error `tsc` does not emit under `noEmitOnError`, and does not check declarations under `noEmit`. */
function holdsBack(project: Project): boolean {
  return isOn(project, 'noEmit') ? isOn(project, 'declaration', 'composite') : isOn(project, 'noEmitOnError');
}

function isError({ category }: PrintedDiagnostic): boolean {
  return category === 'error';
}

/** Puts each run of diagnostics in one file into a list. */
function groupByFile(entries: Entry[]): (Exclude<Entry, PrintedDiagnostic> | PrintedDiagnostic[])[] {
  const groups: ReturnType<typeof groupByFile> = [];
  for (const entry of entries) {
    const last = groups.at(-1);
    if (entry.kind !== 'diagnostic') groups.push(entry);
    else if (Array.isArray(last) && last[0]?.location?.file === entry.location?.file) last.push(entry);
    else groups.push([entry]);
  }
  return groups;
}
