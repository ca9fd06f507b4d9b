import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Variable } from '../ast/variables';
import type { Context } from '../create-rule';
import { hostOf } from '../sight/host';
import type { Edit } from './code';
import { leadingText } from './comments';
import { CONTINUES_LINE, isInStatementList } from './separate';

/** The edits to an import or `require` that go with taking away one use of its variable. */
export function releaseImport(context: Context, variable: Variable, call: TSESTree.Node): Edit[] {
  const { sourceCode } = context;
  const [name] = variable.identifiers;
  const uses = variable.references.slice(0, 3).filter(({ init }) => !init);
  // A template, or another script of the same file, may use the import too.
  if (!name || hostOf(context.filename)) return [];
  if (uses.length === 1) return removeBinding(sourceCode, name);

  // If ESLint applied the fixes of all uses in one pass, none would be the last. These two overlap, so one has to wait.
  const isEarly = uses.some(
    ({ identifier }) => call.range[0] <= identifier.range[0] && identifier.range[1] <= call.range[1],
  );
  return isEarly ? [{ range: [name.range[0], name.range[0]], text: '' }] : [];
}

function removeBinding(sourceCode: TSESLint.SourceCode, name: TSESTree.Identifier): Edit[] {
  let node: TSESTree.Node = name;
  while (node.type !== 'ImportDeclaration' && node.type !== 'VariableDeclaration' && node.parent) {
    const siblings = listIn(node.parent);
    if (siblings.length > 1) {
      // Without its key, a rest element would collect one property more.
      return siblings.at(-1)?.type === 'RestElement'
        ? []
        : [remove(sourceCode, node, itemRange(sourceCode, node, siblings))];
    }
    node = node.parent;
  }
  return isInStatementList(node) ? [removeStatement(sourceCode, node)] : [];
}

function listIn(node: TSESTree.Node): TSESTree.Node[] {
  if (node.type === 'ImportDeclaration') return node.specifiers;
  if (node.type === 'VariableDeclaration') return node.declarations;
  return node.type === 'ObjectPattern' ? node.properties : [];
}

/** The item with the comma that parts it from the others, and with its braces in `import a, { item }`. */
function itemRange(sourceCode: TSESLint.SourceCode, item: TSESTree.Node, list: TSESTree.Node[]): TSESTree.Range {
  const isComma = ({ value }: TSESTree.Token): boolean => value === ',';
  if (item !== list.at(-1)) {
    const next = sourceCode.getTokenAfter(sourceCode.getTokenAfter(item, isComma) ?? item, { includeComments: true });
    return [item.range[0], next?.range[0] ?? item.range[1]];
  }
  const ownsBraces = sourceCode.getTokenBefore(item)?.value === '{';
  const end = (ownsBraces && sourceCode.getTokenAfter(item, ({ value }) => value === '}')) || item;
  return [(sourceCode.getTokenBefore(item, isComma) ?? item).range[0], end.range[1]];
}

function removeStatement(sourceCode: TSESLint.SourceCode, statement: TSESTree.Node): Edit {
  const [start, end] = statement.range;
  const { text } = sourceCode;
  const next = sourceCode.getTokenAfter(statement);
  if (CONTINUES_LINE.test(next?.value ?? '') && !/^[;{]$/.test(sourceCode.getTokenBefore(statement)?.value ?? ';')) {
    const edit = remove(sourceCode, statement, statement.range);
    return { ...edit, text: `${edit.text};` };
  }
  // What follows moves into the statement's place, so the indentation before it serves again.
  const gap = /^[ \t]*(?:\r?\n[ \t]*)?/.exec(text.slice(end))?.[0] ?? '';
  const startsLine = sourceCode.getTokenBefore(statement)?.loc.end.line !== statement.loc.start.line;
  return remove(sourceCode, statement, [start, startsLine ? end + gap.length : end]);
}

function remove(sourceCode: TSESLint.SourceCode, node: TSESTree.Node, range: TSESTree.Range): Edit {
  return { range, text: leadingText(sourceCode, sourceCode.getCommentsInside({ range } as TSESTree.Node), node) };
}
