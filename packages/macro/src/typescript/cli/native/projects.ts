import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { CommandLine } from '../command-line';
import type { Installation } from '../installation';
import { runToEnd } from './process';

/** What `tsc --showConfig` prints: a config with `extends` and the command line applied. */
export interface Config {
  compilerOptions?: Partial<Record<string, unknown>>;
  files?: string[];
  references?: { path: string }[];
}

export interface Project {
  /** What compiles this project alone. */
  command: CommandLine;
  /** It need not exist if the command names the source files. */
  configFile: string;
  config: Config;
}

/** The projects of a command, each after those that it references. One whose config is broken is left to `tsc`. */
export function readProjects(typescript: Installation, command: CommandLine): Project[] {
  const show = (shown: CommandLine): Config | undefined => {
    const { status, stdout } = runToEnd(typescript, shown.without('watch', 'w').with('--showConfig'));
    return status === 0 && stdout.startsWith('{') ? (JSON.parse(stdout) as Config) : undefined;
  };

  if (!command.isBuild) {
    const config = show(command);
    const [named = nearestProject(process.cwd())] = command.projects;
    return config ? [{ command, configFile: configFileOf(named), config }] : [];
  }

  const seen = new Set<string>();
  const visit = (path: string): Project[] => {
    const configFile = configFileOf(path);
    if (seen.has(configFile)) return [];
    seen.add(configFile);
    const alone = command.forProject(configFile);
    const config = show(alone);
    if (!config) return [];
    const references = (config.references ?? []).map((reference) => resolve(dirname(configFile), reference.path));
    return [...references.flatMap(visit), { command: alone, configFile, config }];
  };
  return (command.projects.length > 0 ? command.projects : ['.']).flatMap(visit);
}

export function filesOf({ configFile, config }: Project): string[] {
  return (config.files ?? []).map((file) => resolve(dirname(configFile), file));
}

export function isOn({ config }: Project, ...options: string[]): boolean {
  return options.some((option) => config.compilerOptions?.[option] === true);
}

function configFileOf(path: string): string {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ? resolve(path, 'tsconfig.json') : resolve(path);
}

function nearestProject(folder: string): string {
  if (existsSync(join(folder, 'tsconfig.json'))) return folder;
  return dirname(folder) === folder ? '.' : nearestProject(dirname(folder));
}
