import { codeFrameColumns } from '@babel/code-frame';
import { MEMBER_FORMS } from '../../usage/signatures';
import type { Script } from '../script-id';
import type { Span } from './markup';
import { readCode } from './template-code';

/** What follows the macro's name in `nil(`, `nil<T>(` and `nil.must(`. */
const CALL = new RegExp(`^\\s*(?:\\.\\s*(?:${MEMBER_FORMS.join('|')})\\s*)?(?:<[^]*>\\s*)?\\(`);

export function placeOf(code: string, offset: number): { line: number; column: number } {
  const before = code.slice(0, offset);
  return { line: before.split('\n').length, column: offset - before.lastIndexOf('\n') - 1 };
}

/** Stops on a call of the macro in a template, which has no place for the temporaries that an expansion needs. */
export function refuseTemplateUses(code: string, file: Script, expressions: Span[], locals: ReadonlySet<string>): void {
  for (const { start, end } of expressions) {
    const text = code.slice(start, end);
    const use = readCode(text, 0).names.find(
      ({ name, start }) => locals.has(name) && CALL.test(text.slice(start + name.length)),
    );
    if (!use) continue;
    const loc = placeOf(code, start + use.start);
    const columns = {
      start: { line: loc.line, column: loc.column + 1 },
      end: { line: loc.line, column: loc.column + 1 + use.name.length },
    };
    const derived = file.extension === 'vue' ? 'computed(() => …)' : '$derived(…)';
    const message =
      `${file.filename}: nil.macro is expanded in the scripts of a component, and not in its template. ` +
      `Write ?. here, or move the call into a function or ${derived} in the script.`;
    throw Object.assign(new SyntaxError(`${message}\n${codeFrameColumns(code, columns)}`), { loc });
  }
}
