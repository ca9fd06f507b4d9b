/** The options of `tsc -b` that take a value other than `true` or `false`. Any other word there names a project. */
const TAKES_VALUE = new Set(
  [
    'builders',
    'checkers',
    'excludeDirectories',
    'excludeFiles',
    'fallbackPolling',
    'generateCpuProfile',
    'generateTrace',
    'locale',
    'pprofDir',
    'watchDirectory',
    'watchFile',
    'watchInterval',
  ].map((name) => name.toLowerCase()),
);

/** The little that `nil-tsc` must know of `tsc`'s arguments. Checking them is left to `tsc`. */
export class CommandLine {
  constructor(readonly args: readonly string[]) {}

  get isBuild(): boolean {
    return ['b', 'build'].includes(optionName(this.args[0]) ?? '');
  }

  get isWatch(): boolean {
    return this.flag('watch', 'w') ?? false;
  }

  /** The folders or config files that are named: after `-b`, or with `-p`. */
  get projects(): string[] {
    if (this.isBuild) return this.args.filter((_arg, index) => this.isProjectAt(index));
    const project = this.value('project', 'p');
    return project === undefined ? [] : [project];
  }

  /** A boolean option, by any of its names. Nothing if it is not given. */
  flag(...names: string[]): boolean | undefined {
    const index = this.indexOf(names);
    return index === -1 ? undefined : this.args[index + 1] !== 'false';
  }

  value(...names: string[]): string | undefined {
    const index = this.indexOf(names);
    return index === -1 ? undefined : this.args[index + 1];
  }

  with(...args: string[]): CommandLine {
    return new CommandLine([...this.args, ...args]);
  }

  /** Without some options and their values. */
  without(...names: string[]): CommandLine {
    const isRemoved = (index: number): boolean => isOneOf(this.args[this.isValueAt(index) ? index - 1 : index], names);
    return new CommandLine(this.args.filter((_arg, index) => !isRemoved(index)));
  }

  /** Turns a `-b` command into the `-p` command for one of its projects. */
  forProject(project: string): CommandLine {
    const options = new CommandLine(this.args.filter((_arg, index) => !this.isProjectAt(index)));
    return options
      .without('build', 'b', 'builders', 'force', 'f', 'stopBuildOnErrors', 'verbose', 'v')
      .with('--project', project);
  }

  private indexOf(names: string[]): number {
    return this.args.findLastIndex((arg) => isOneOf(arg, names));
  }

  private isValueAt(index: number): boolean {
    const option = optionName(this.args[index - 1]);
    return option !== undefined && (TAKES_VALUE.has(option) || /^(true|false)$/.test(this.args[index] ?? ''));
  }

  private isProjectAt(index: number): boolean {
    return optionName(this.args[index]) === undefined && !this.isValueAt(index);
  }
}

/** `tsc` takes one dash or two, and any case. */
function optionName(arg: string | undefined): string | undefined {
  return arg?.startsWith('-') ? arg.replace(/^--?/, '').toLowerCase() : undefined;
}

function isOneOf(arg: string | undefined, names: string[]): boolean {
  return names.some((name) => name.toLowerCase() === optionName(arg));
}
