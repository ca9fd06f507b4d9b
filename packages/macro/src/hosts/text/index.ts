import MagicString from 'magic-string';
import { expandFile } from '../../expand';
import { findMacro } from '../../expand/find';
import type { Options } from '../../options';
import { holdersOf } from '../../tree/places';
import { apply } from './apply';
import { Hazards } from './hazards';
import { hostOf, type Text } from './host';
import { endOf, startOf } from './output';
import { Reprinter } from './print';
import { declare, removeImport, statementOf } from './top-level';
import { Written } from './written';

/**
 * Expands the macro by editing a file's text: its uses are replaced, its imports removed and its declarations added.
 * Every other character stays, on its line.
 *
 * The expansion changes the tree, as it does in a Babel build. Comparing that tree with the one that was written
 * gives the edits.
 */
export function expandInText(text: Text, options: Options): MagicString {
  const host = hostOf(text);
  const { code, program } = host;
  const edited = new MagicString(code);
  // The source map is exact at both ends of each node. A point for each word would cost more than the parse.
  host.visit = ({ node }) => {
    edited.addSourcemapLocation(startOf(node));
    edited.addSourcemapLocation(endOf(node));
  };
  const found = findMacro(host);
  if (!found) return edited;

  const hazards = new Hazards(code);
  const written = new Written(host.childKeys, (node) => hazards.note(node));
  const places = [...found.uses.values(), ...found.imports].map(({ place }) => place);
  for (const { node } of found.imports.map(statementOf)) written.noteAll(node);
  for (const node of found.uses.keys()) written.noteAll(node);
  for (const node of holdersOf(places)) written.note(node);

  const removals = found.imports.flatMap((each) => removeImport(host, each, hazards));
  const declarations = declare(host, expandFile(host, found, options), found.imports, hazards);
  const printer = new Reprinter(code, written, hazards, [...declarations, ...removals]);
  printer.patch(program, 0, code.length);
  apply(edited, host.comments, printer.output.parts);
  return edited;
}
