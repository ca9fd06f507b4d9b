import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { MACRO_MODULE } from '../../../macro/src/usage/signatures';
import { perFile } from '../ast/per-file';
import { variableNamed } from '../ast/variables';
import type { Context } from '../create-rule';
import { macroUses } from '../macro';
import { readSettings } from '../settings';
import { hostOf, isInMarkup } from '../sight/host';
import type { Edit } from './code';
import { indentationAt, layoutOf, quoted } from './layout';
import { CONTINUES_LINE } from './separate';

/** How to call the macro at some place. */
export interface MacroStyle {
  name: string;
  /** Adds the import, where the file has none. */
  edits: readonly Edit[];
}

/** The macro, if a rewrite at this node should use it and can. Otherwise the rewrite uses `?.`. */
export function macroStyleAt(context: Context, node: TSESTree.Node): MacroStyle | undefined {
  const { sourceCode } = context;
  const { bindings } = macroUses(sourceCode);
  // The build may not run the macro on a component, so only a script that imports it already gets more of it.
  if (hostOf(context.filename) && (bindings.length === 0 || isInMarkup(node))) return undefined;
  if (bindings.length === 0) return readSettings(context).style === 'macro' ? newImport(sourceCode) : undefined;
  const visible = bindings.find((binding) => variableNamed(binding.name, node, sourceCode) === binding);
  return visible && { name: visible.name, edits: [] };
}

/** Whether the configured parser reads the syntax of that year: 2020 for `?.` and `??`, 2021 for `??=`. */
export function canParse({ languageOptions }: Context, year: 2020 | 2021): boolean {
  const { parser, ecmaVersion } = languageOptions;
  const isEspree = parser !== undefined && 'latestEcmaVersion' in parser;
  return !isEspree || typeof ecmaVersion !== 'number' || ecmaVersion >= year;
}

const newImport = perFile((sourceCode): MacroStyle => {
  const { body } = sourceCode.ast;
  const { newline, semicolon } = layoutOf(sourceCode);
  const name = freeName(sourceCode);
  const source = quoted(sourceCode, MACRO_MODULE);
  const line = isCommonJs(sourceCode) ? `const ${name} = require(${source})` : `import ${name} from ${source}`;

  const first = body.find((statement) => !('directive' in statement && statement.directive)) ?? sourceCode.ast;
  const anchor = first.type === 'ImportDeclaration' ? first : withOwnComments(sourceCode, first);
  const end = CONTINUES_LINE.test(sourceCode.getFirstToken(first)?.value ?? '') ? ';' : semicolon;
  const start = anchor.range[0];
  return { name, edits: [{ range: [start, start], text: line + end + newline + indentationAt(sourceCode, anchor) }] };
});

function freeName(sourceCode: TSESLint.SourceCode): string {
  const taken = new Set(sourceCode.ast.tokens.map(({ value }) => value).filter((value) => value.startsWith('nil')));
  let name = 'nil';
  for (let suffix = 2; taken.has(name); suffix++) name = `nil${suffix}`;
  return name;
}

/** ESLint reads every `.js` file as a module by default, so what the file does counts for more than its source type. */
function isCommonJs({ ast, scopeManager }: TSESLint.SourceCode): boolean {
  if (ast.body.some(({ type }) => /^(?:Import|Export)/.test(type))) return false;
  if (ast.sourceType !== 'module') return true;
  const globals = scopeManager?.globalScope;
  return ['require', 'module', 'exports'].some(
    (name) => globals?.set.get(name)?.references.length || globals?.through.some((use) => use.identifier.name === name),
  );
}

/** The start of the comments that sit right above a statement. A header that tools read stays on top of the file. */
function withOwnComments(sourceCode: TSESLint.SourceCode, statement: TSESTree.Node): TSESTree.Node | TSESTree.Comment {
  let top: TSESTree.Node | TSESTree.Comment = statement;
  for (const comment of sourceCode.getCommentsBefore(statement).toReversed()) {
    const isHeader = /^#!|^\/\/\/|@(?:flow|jsx|ts-(?:no)?check|license|\w+-environment)/.test(
      sourceCode.text.slice(...comment.range),
    );
    if (isHeader || comment.loc.end.line < top.loc.start.line - 1) break;
    top = comment;
  }
  return top;
}
