import { Linter } from 'eslint';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { kindOf } from './kinds.mjs';
import { languagesOf } from './parsers.mjs';

export const PRESETS = ['recommended', 'strict'];

/** The plugin is registered under the name of the preset, as in `strict/no-falsy-fallback`. */
function configOf(plugin, preset) {
  const rules = Object.entries(plugin.configs[preset].rules).map(([id, level]) => [
    id.replace('nil/', `${preset}/`),
    level,
  ]);
  return [{ ignores: ['!**/node_modules/'] }, { plugins: { [preset]: plugin }, rules: Object.fromEntries(rules) }];
}

/**
 * Lints files of a tree with nothing but the plugin's presets: their own ESLint comments are ignored.
 * A report's `id` is `<prefix>/<file>:<line>:<column>`, which names it in the labels on every machine.
 * `failures` are the files that no parser reads or that crash a rule.
 */
export function lintFiles(plugin, { root, prefix, files }) {
  const linter = new Linter({ cwd: root });
  // One pass for each, since `recommended` alone takes a shorter way through the analysis.
  const configs = PRESETS.map((preset) => configOf(plugin, preset));
  const result = { read: [], lines: 0, reports: [], failures: [] };

  for (const file of files) {
    const path = join(root, file);
    const text = readFileSync(path, 'utf8').replace(/^\uFEFF/, '');
    let messages;
    try {
      messages = configs.flatMap((config) => lintText(linter, config, path, text));
    } catch (error) {
      result.failures.push(`${path}: ${error.message}`);
      continue;
    }
    const lines = text.split(/\r\n|[\n\r\u2028\u2029]/);
    result.read.push(file);
    result.lines += lines.length;
    for (const message of messages) {
      const [preset, rule] = message.ruleId.split('/');
      const { line, column, severity, messageId, fix, suggestions } = message;
      result.reports.push({
        id: `${prefix}/${file}:${line}:${column}`,
        preset,
        rule,
        severity,
        kind: kindOf(plugin, path, message),
        messageId,
        message: message.message,
        code: codeOf(message, lines),
        file,
        path,
        line,
        column,
        fix,
        suggestions: suggestions?.map(({ desc, fix }) => ({ desc, fix })),
      });
    }
  }
  return result;
}

function lintText(linter, configs, filename, text) {
  const failures = [];
  for (const languageOptions of languagesOf(filename, text)) {
    const language = { files: ['**/*.*'], languageOptions };
    const messages = linter.verify(text, [language, ...configs], { filename, allowInlineConfig: false });
    const unread = messages.find(({ ruleId }) => ruleId === null);
    if (!unread) return messages;
    failures.push(`line ${unread.line}: ${unread.message}`);
  }
  throw new Error(failures[0]);
}

function codeOf({ line, column, endLine = line, endColumn = column }, lines) {
  const covered = lines.slice(line - 1, endLine);
  covered[covered.length - 1] = covered.at(-1)?.slice(0, endColumn - 1);
  return covered.join('\n').slice(column - 1);
}
