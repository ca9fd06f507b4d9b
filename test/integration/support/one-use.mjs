// Gives a real file one use of the macro, and checks that a bundler plugin changed nothing else in it.
import { expect } from 'chai';
import ts from 'typescript';

const IMPORT = "import nil from 'nil.macro';";
const [OPEN, CLOSE] = ['/*«*/', '/*»*/'];

/** TypeScript finds the chains, so that the choice owes nothing to the parser under test. */
function chainsIn(file) {
  const chains = [];
  const isRead = ({ parent, pos }) =>
    ts.isReturnStatement(parent) ||
    ts.isExpressionStatement(parent) ||
    ts.isJsxExpression(parent) ||
    ts.isAsExpression(parent) ||
    ts.isConditionalExpression(parent) ||
    ts.isArrowFunction(parent) ||
    (ts.isCallExpression(parent) && parent.expression.pos !== pos) ||
    parent.initializer?.pos === pos;
  const visit = (node) => {
    const link = ts.isCallExpression(node) ? node.expression : node;
    if (ts.isPropertyAccessExpression(link) && isRead(node)) chains.push(node);
    ts.forEachChild(node, visit);
  };
  visit(file);
  return chains;
}

/** The file with the import and one chain in `nil(…)`, between two comments. Nothing if it has no chain. */
export function withOneUse(name, text) {
  const file = ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);
  const chains = chainsIn(file);
  if (chains.length === 0 || /\bnil\b/.test(text)) return undefined;
  const chain = chains[text.length % chains.length];
  const top = file.statements.find((each) => !(ts.isExpressionStatement(each) && ts.isStringLiteral(each.expression)));
  const [start, end] = [chain.getStart(), chain.end];
  const use = `${OPEN}nil(${text.slice(start, end)})${CLOSE}`;
  return text.slice(0, top.getStart()) + IMPORT + text.slice(top.getStart(), start) + use + text.slice(end);
}

const NAMES = String.raw`_nil\d*(?:, _nil\d*)*`;
const BLOCK_START = new RegExp(String.raw`\{ let ${NAMES}; return \(`);
const BLOCK_END = '); }';

/** All that the macro may add outside a use, but for the block that it may give to an arrow. */
const ADDITIONS = [new RegExp(` let ${NAMES};`), /function _(?:call|tagArguments)\d*\(\) .*\r?\n$/];
const IN_PLACE_OF_IMPORT = new RegExp(
  String.raw`^(?:; ?)?(?:'use strict'; ?)?(?:const _call\d* = [^;]*; ?)?(?:var ${NAMES};)?;?`,
);

export function expectOnlyOwnText(name, source, edited) {
  const withoutUse = (text) => text.slice(0, text.indexOf(OPEN)) + text.slice(text.indexOf(CLOSE));
  const expected = withoutUse(source).replace(IMPORT, '').trimEnd();
  expect(edited, name).not.to.match(/\bnil\(|'nil\.macro'/);
  const lineOf = (text) => text.slice(0, text.indexOf(CLOSE)).split('\n').length;
  expect(lineOf(edited), name).to.equal(lineOf(source));

  const top = source.indexOf(IMPORT);
  let rest = withoutUse(edited.slice(0, top) + edited.slice(top).replace(IN_PLACE_OF_IMPORT, ''));
  rest = ADDITIONS.reduce((text, added) => text.replace(added, ''), rest.replace(BLOCK_START, '')).trimEnd();

  const blockEnds = BLOCK_START.test(edited) ? [...rest.matchAll(/\); \}/g)] : [];
  const candidates = blockEnds.map(({ index }) => rest.slice(0, index) + rest.slice(index + BLOCK_END.length));
  expect(candidates.find((text) => text === expected) ?? rest, name).to.equal(expected);
}
