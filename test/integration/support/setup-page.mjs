// The tests take their configs and commands from the set-up pages, so that those cannot go stale.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { CHECKOUT } from './workspace.mjs';

const PAGES = ['docs/setup-macro.md', 'docs/setup-rules.md', 'docs/nil-check.md'];
const sections = PAGES.flatMap((page) => readFileSync(path.join(CHECKOUT, page), 'utf8').split(/^##+ /m));

function sectionOf(heading) {
  const found = sections.filter((text) => text.startsWith(`${heading}\n`));
  if (found.length !== 1) throw new Error(`${PAGES.join(', ')} have ${found.length} sections "${heading}".`);
  return found[0];
}

function codeBlocks(heading) {
  return [...sectionOf(heading).matchAll(/^```(?<language>\w+)\n(?<code>.*?)^```/gms)].map((match) => match.groups);
}

/** The files that a section shows. A block names its file in a comment on its first line. */
export function documentedFiles(heading) {
  const named = codeBlocks(heading).map(({ code }) => /^(?:\/\/|#) (?<name>\S+)\n(?<text>.*)/s.exec(code)?.groups);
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

/** The code in a section's table, by the name in each row's first cell. */
export function documentedRows(heading) {
  const rows = [...sectionOf(heading).matchAll(/^\| (\w+) +\|(.*`.*)$/gm)];
  return Object.fromEntries(
    rows.map(([, name, cells]) => [name, [...cells.matchAll(/`(.*?)`/g)].map(([, code]) => code)]),
  );
}
