import { expand } from '../bundlers/expand';
import { readScriptPath, SCRIPT_ID } from '../bundlers/script-id';
import { withInlineMap } from '../bundlers/source-map';
import { readOptions } from '../options';

/** The expanded text of a script that Node is loading, with its map. */
export function expandFile(code: string, filename: string): string | undefined {
  const script = SCRIPT_ID.test(filename) && readScriptPath(filename);
  if (!script) return undefined;
  const expansion = expand(code, script, { ...readOptions({}), followsInputMap: true });
  return expansion && withInlineMap(expansion);
}
