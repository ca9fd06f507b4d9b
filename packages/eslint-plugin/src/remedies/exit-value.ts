import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { isFunction, type FunctionNode } from '../ast/functions';
import { dottedName, lastName } from '../ast/names';
import { walk } from '../ast/walk';
import { unwrap } from '../ast/wrappers';
import type { Tolerance } from './tolerance';

/** Parameters that somebody waits on. A function that returns without calling them leaves that somebody hanging. */
const CONTINUATIONS: ReadonlySet<string> = new Set([
  'callback',
  'cb',
  'done',
  'next',
  'reply',
  'res',
  'resolve',
  'response',
]);

/** The `return` with which the function can give up before a statement, in keeping with its other results. */
export function returnBefore(
  statement: TSESTree.Node,
  func: FunctionNode,
  tolerance: Tolerance,
  sourceCode: TSESLint.SourceCode,
): string | undefined {
  const own = [...walk([func.body], sourceCode, (node) => (isFunction(node) ? [] : undefined))];
  const isConstructor = func.parent.type === 'MethodDefinition' && func.parent.kind === 'constructor';
  if (isConstructor || own.some((node) => node.range[0] >= statement.range[0] && isOwed(node, func))) return undefined;

  const returned = own.flatMap((node) => (node.type === 'ReturnStatement' && node.argument) || []);
  const results = (func.body.type === 'BlockStatement' ? returned : [func.body]).flatMap(alternativesOf);
  const declared =
    func.returnType && sourceCode.getText(func.returnType.typeAnnotation).replace(/^Promise<(.*)>$/s, '$1');
  if (results.length === 0 || func.generator) return 'return';
  if (declared === 'boolean' || results.every(isBoolean)) return 'return false';
  if (/^[\w.]+\[\]$/.test(declared ?? '') || results.every(isList)) return 'return []';

  // The callers of a function that already gives null have that to cope with.
  if (results.some((node) => node.type === 'Literal' && node.raw === 'null')) return 'return null';
  if (results.some(({ type }) => type === 'JSXElement' || type === 'JSXFragment')) {
    return !declared || /\b(?:null|ReactNode)\b/.test(declared) ? 'return null' : undefined;
  }
  // Callers compute with a number, here or in another file.
  if (results.some(isNumber) || !tolerance.ofResult(func)) return undefined;
  return 'return undefined';
}

/** React's hooks must run on every render, and a callback must be called. */
function isOwed(node: TSESTree.Node, { params }: FunctionNode): boolean {
  if (node.type === 'CallExpression') return /^use[A-Z]/.test(lastName(node.callee));
  return (
    node.type === 'Identifier' &&
    CONTINUATIONS.has(node.name) &&
    params.some((one) => dottedName(one) === node.name) &&
    isCalled(node)
  );
}

/** `done()`, `res.send()` */
function isCalled(node: TSESTree.Node): boolean {
  const callee = node.parent?.type === 'MemberExpression' ? node.parent : node;
  return callee.parent?.type === 'CallExpression' && callee.parent.callee === callee;
}

function alternativesOf(result: TSESTree.Node): TSESTree.Node[] {
  const node = unwrap(result);
  return node.type === 'ConditionalExpression' ? [node.consequent, node.alternate].flatMap(alternativesOf) : [node];
}

function isBoolean(node: TSESTree.Node): boolean {
  if (node.type === 'LogicalExpression') return isBoolean(node.right);
  if (node.type === 'Literal') return typeof node.value === 'boolean';
  return 'operator' in node && /^(?:!|[=!]==?|[<>]=?|in|instanceof)$/.test(node.operator ?? '');
}

function isList(node: TSESTree.Node): boolean {
  if (node.type === 'CallExpression') return ['filter', 'flatMap', 'map'].includes(lastName(node.callee));
  return node.type === 'ArrayExpression' && node.elements.every((element) => element?.type === 'SpreadElement');
}

function isNumber(node: TSESTree.Node): boolean {
  if (node.type === 'Literal') return typeof node.value === 'number';
  if (node.type === 'CallExpression')
    return /^(?:Math\.|Number$|parse(?:Int|Float)$)/.test(dottedName(node.callee) ?? '');
  return node.type === 'BinaryExpression' ? !isBoolean(node) : lastName(node) === 'length';
}
