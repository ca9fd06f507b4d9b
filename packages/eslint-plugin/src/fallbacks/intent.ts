import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { prefixOf, readChain } from '../ast/chain';
import type { Primitive } from '../ast/constant';
import { dottedName, lastName, wordsOf } from '../ast/names';
import { unwrap, withWrappers } from '../ast/wrappers';
import { isSameChain, occurrencesOf } from '../guards/occurrences';
import { isPrefix } from '../guards/prefix';
import { isBundlerRoot } from '../macro/bundler-roots';
import type { FalsyFallback } from './forms';

/** What these hold or give is text, in which `'0'` is truthy and `''` means unset. */
const HOLDS_TEXT: ReadonlySet<string> = new Set(['dataset', 'env', 'exec', 'groups', 'headers', 'match', 'query']);

/** Whether the code shows that this falsy value does not arrive, is meant to be replaced, or comes back. */
export function isNoLoss(
  value: Primitive,
  source: TSESTree.Node,
  { node, subject }: FalsyFallback,
  sourceCode: TSESLint.SourceCode,
): boolean {
  if (isBundlerRoot(source, sourceCode) || isReadFromText(source)) return true;
  const result = withWrappers(node);
  // As an argument, `columns || true` passes "these or all".
  if (value === false)
    return (
      setsFlag(result, subject, sourceCode) ||
      (isArgument(result) && source.parent?.type !== 'ChainExpression' && !isOption(subject, sourceCode))
    );
  if (isParsed(result) || isSpreadOver(result, source, sourceCode)) return true;
  return value === 0 && placesOf(result, subject, sourceCode).some((place) => isDivisor(place) || isUpperBound(place));
}

/** `req.query.offset`, `text.match(re)?.groups.delay` */
function isReadFromText(source: TSESTree.Node): boolean {
  const owner = source.type === 'MemberExpression' ? unwrap(source.object) : undefined;
  if (owner && /^(?:req|request|ctx)\.params$/.test(dottedName(owner) ?? '')) return true;
  return owner !== undefined && HOLDS_TEXT.has(lastName(owner.type === 'CallExpression' ? owner.callee : owner));
}

/** `if (!seen) seen = true` and `doc.done = doc.done || true` raise a flag. On an option, they overrule its `false`. */
function setsFlag(result: TSESTree.Node, subject: TSESTree.Node, sourceCode: TSESLint.SourceCode): boolean {
  const chain = readChain(subject, sourceCode);
  const { parent } = result;
  const isWrittenBack =
    result.type === 'IfStatement' ||
    result.type === 'AssignmentExpression' ||
    (parent?.type === 'AssignmentExpression' && isSameChain(chain, readChain(parent.left, sourceCode), sourceCode));
  const isDefaultOfVariable = chain.links.length === 0 && result.type === 'LogicalExpression';
  return isWrittenBack && !isDefaultOfVariable && !isOption(subject, sourceCode);
}

/** `options.strict`, `this.config.strict` */
function isOption(subject: TSESTree.Node, sourceCode: TSESLint.SourceCode): boolean {
  const chain = readChain(subject, sourceCode);
  const owner = chain.links.length > 0 ? lastName(prefixOf(chain, chain.links.length - 1)) : '';
  return /(?:opt(?:ion)?s|config|settings|props)$/i.test(owner);
}

function isArgument({ parent }: TSESTree.Node): boolean {
  return parent?.type === 'CallExpression' || parent?.type === 'NewExpression';
}

/** `Number(form.delay || 25)` is written for text. */
function isParsed({ parent }: TSESTree.Node): boolean {
  return parent?.type === 'CallExpression' && /^(?:Number|parseInt|parseFloat)$/.test(lastName(parent.callee));
}

/** `{ depth: spec.depth || 4, ...spec }` */
function isSpreadOver({ parent }: TSESTree.Node, source: TSESTree.Node, sourceCode: TSESLint.SourceCode): boolean {
  if (parent?.type !== 'Property' || source.type !== 'MemberExpression') return false;
  if (parent.key.type !== 'Identifier' || parent.key.name !== lastName(source)) return false;
  const owner = readChain(source.object, sourceCode);
  const later: readonly TSESTree.Node[] = parent.parent.properties.filter(({ range }) => range[0] > parent.range[0]);
  return later.some(
    (one) => one.type === 'SpreadElement' && isPrefix(owner, readChain(one.argument, sourceCode), sourceCode),
  );
}

/** Where the result is used: in place, or through the variable that takes it. */
function placesOf(result: TSESTree.Node, subject: TSESTree.Node, sourceCode: TSESLint.SourceCode): TSESTree.Node[] {
  const { parent } = result;
  let holder: TSESTree.Node | undefined;
  if (result.type === 'AssignmentExpression' || result.type === 'IfStatement') holder = subject;
  else if (parent?.type === 'VariableDeclarator') holder = parent.id;
  else if (parent?.type === 'AssignmentExpression' && parent.operator === '=') holder = parent.left;
  return [result, ...(holder ? occurrencesOf(holder, sourceCode).map(withWrappers) : [])];
}

export function isDivisor(node: TSESTree.Node): boolean {
  const { parent } = node;
  const isOperation = parent?.type === 'BinaryExpression' || parent?.type === 'AssignmentExpression';
  return isOperation && parent.right === node && /^[/%]=?$/.test(parent.operator);
}

/** `<meter max={total || 1} />`: a range from 0 to 0 is what the fallback is there to avoid. */
function isUpperBound({ parent }: TSESTree.Node): boolean {
  const attribute = parent?.type === 'JSXExpressionContainer' ? parent.parent : undefined;
  if (attribute?.type !== 'JSXAttribute' || attribute.name.type !== 'JSXIdentifier') return false;
  return wordsOf(attribute.name.name).includes('max');
}
