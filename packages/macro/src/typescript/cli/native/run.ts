// TypeScript 7. Its `tsc` is a native program, so it runs as it is and its output is sifted.
import type { CommandLine } from '../command-line';
import type { Installation } from '../installation';
import { Refusal } from '../refusal';
import { splitAtLastStatus } from './output';
import { run } from './process';
import { filesOf, isOn, readProjects, type Project } from './projects';
import { Report } from './report';

/** Options with which `tsc` checks nothing. */
const INFORMATIVE = ['help', 'h', '?', 'all', 'init', 'version', 'showConfig', 'listFilesOnly', 'clean', 'dry'];

/** @returns The exit code. */
export async function runNative(typescript: Installation, command: CommandLine): Promise<number> {
  if (command.flag(...INFORMATIVE, command.isBuild ? 'd' : 'v')) return (await run(typescript, command)).status;

  if (command.flag('quiet', 'q')) throw unsupported(typescript, '--quiet', 'it hides the errors that must be sifted');
  if (!/^en\b/i.test(command.value('locale') ?? 'en')) {
    throw unsupported(typescript, '--locale', 'only English output can be sifted');
  }
  if (!command.isBuild) return compile(typescript, command);

  const projects = readProjects(typescript, command);
  const built = projects.filter((project) => filesOf(project).length > 0);
  if (!stopsAtErrors(command, built)) return compile(typescript, command, projects);
  if (command.isWatch) {
    throw unsupported(
      typescript,
      '-b --watch with noEmitOnError or --stopBuildOnErrors',
      'guarded errors stop the build',
    );
  }
  for (const project of built) {
    const status = await compile(typescript, project.command, [project]);
    if (status !== 0) return status;
  }
  return 0;
}

/** Whether a guarded error in one project could keep `tsc -b` from giving the next what it needs. */
function stopsAtErrors(command: CommandLine, projects: Project[]): boolean {
  const isChain = projects.some(({ config }) => config.references?.length);
  const withholds = (project: Project): boolean => isOn(project, 'composite') && isOn(project, 'noEmitOnError');
  return projects.length > 1 && (command.flag('stopBuildOnErrors') || (isChain && projects.some(withholds)));
}

async function compile(typescript: Installation, command: CommandLine, known?: Project[]): Promise<number> {
  let projects = known;
  const report = new Report(typescript, command, () => (projects ??= readProjects(typescript, command)));
  let pending = '';
  const outcome = await run(typescript, command.with('--pretty', 'true'), (text) => {
    pending += text;
    if (!command.isWatch) return;
    const [complete, rest] = splitAtLastStatus(pending);
    pending = rest;
    report.add(complete);
    // Files and options can change between two runs.
    projects = undefined;
  });
  report.add(pending);
  return report.exitCode(outcome);
}

function unsupported({ version }: Installation, what: string, why: string): Refusal {
  return new Refusal(`${what} does not work with TypeScript ${version}: ${why}.`);
}
