// The tests take their configs and commands from docs/setup.md, so that the page cannot go stale.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { CHECKOUT } from './workspace.mjs';

const page = readFileSync(path.join(CHECKOUT, 'docs/setup.md'), 'utf8');

function codeBlocks(heading) {
  const section = page.split(/^##+ /m).find((text) => text.startsWith(`${heading}\n`));
  if (!section) throw new Error(`docs/setup.md has no section "${heading}".`);
  return [...section.matchAll(/^```(?<language>\w+)\n(?<code>.*?)^```/gms)].map((match) => match.groups);
}

/** The files that a section shows. A block names its file in a comment on its first line. */
export function documentedFiles(heading) {
  const named = codeBlocks(heading).map(({ code }) => /^\/\/ (?<name>\S+)\n(?<text>.*)/s.exec(code)?.groups);
  return Object.fromEntries(named.filter(Boolean).map(({ name, text }) => [name, text]));
}

/** The shell commands that a section shows. */
export function documentedCommands(heading) {
  return codeBlocks(heading)
    .filter(({ language }) => language === 'sh')
    .flatMap(({ code }) => code.trim().split('\n'));
}

/** The same as one command, which stops at the first that fails. */
export function documentedScript(heading) {
  return documentedCommands(heading).join(' && ');
}
