import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '../ast/functions';
import { initialValueOf } from '../ast/initial-value';
import { nextLink } from '../ast/links';
import { dottedName, lastName } from '../ast/names';
import { unwrap } from '../ast/wrappers';
import { NIL, type Nullness } from '../nullness';

/** A computation that turns a missing input into some other value, before the `??` that was meant to replace it. */
export interface Conversion {
  input: TSESTree.Node;
  /** What comes out in place of nil. It completes "gives …". */
  result: string;
}

const NAN = 'NaN';
const TEXT = "text with 'undefined' in it";
const BOOLEAN = 'true or false';

/** How many variables and operators the input is looked for behind. */
const DEPTH_LIMIT = 8;

const RESULTS_OF_CALLS = new Map([
  ['Number', NAN],
  ['parseInt', NAN],
  ['parseFloat', NAN],
  ['Number.parseInt', NAN],
  ['Number.parseFloat', NAN],
  ['Date.parse', NAN],
  ['Date', 'an invalid date'],
  ['String', TEXT],
  ['Boolean', BOOLEAN],
]);

/** `a?.b * 2`, `Number(text)`, `'#' + a?.id` and `a?.b > 0` as the left side of `??`, perhaps through a variable. */
export function conversionIn(
  written: TSESTree.Node,
  nullness: Nullness,
  sourceCode: TSESLint.SourceCode,
  depth = 0,
): Conversion | undefined {
  if (depth > DEPTH_LIMIT) return undefined;
  const node = initialValueOf(unwrap(written), sourceCode) ?? unwrap(written);
  const inner = (operand: TSESTree.Node): Conversion | undefined =>
    conversionIn(operand, nullness, sourceCode, depth + 1);
  if (node.type === 'ConditionalExpression') return inner(node.consequent) ?? inner(node.alternate);

  const { result, operands = [] } = readOperation(node, sourceCode) ?? {};
  if (!result) return undefined;
  const mayBeNil = operands.filter((operand) => nullness.claimedKinds(operand) & NIL);
  // In `total + a?.b ?? 0`, the `??` was written for its neighbour.
  const input = mayBeNil.find(({ type }) => type === 'ChainExpression') ?? mayBeNil.at(-1);
  if (input) return { input, result };
  const deeper = operands.map(inner).findLast(Boolean);
  return deeper && { input: deeper.input, result: result === TEXT ? deeper.result : result };
}

function readOperation(
  node: TSESTree.Node,
  sourceCode: TSESLint.SourceCode,
): { result: string | undefined; operands: TSESTree.Node[] } | undefined {
  switch (node.type) {
    case 'BinaryExpression':
      return { result: resultOfOperator(node, sourceCode), operands: [node.left, node.right] };
    case 'UnaryExpression':
      return { result: { '!': BOOLEAN, '+': NAN, '-': NAN }[node.operator as string], operands: [node.argument] };
    case 'TemplateLiteral':
      return { result: TEXT, operands: node.expressions };
    case 'CallExpression':
    case 'NewExpression': {
      const name = dottedName(node.callee) ?? '';
      if (name.startsWith('Math.')) return { result: NAN, operands: node.arguments };
      return { result: RESULTS_OF_CALLS.get(name), operands: node.arguments.slice(0, 1) };
    }
    default:
      return undefined;
  }
}

function resultOfOperator(node: TSESTree.BinaryExpression, sourceCode: TSESLint.SourceCode): string {
  const { operator } = node;
  if (/^(?:[<>]=?|[=!]==?|in|instanceof)$/.test(operator)) return BOOLEAN;
  if (/^(?:[|&^]|<<|>>>?)$/.test(operator)) return 'a number';
  const hasText = sourceCode.getTokens(node).some(({ type }) => type === 'String' || type === 'Template');
  return operator === '+' && hasText ? TEXT : NAN;
}

/** `load()?.name` or `load() ?? []`, where `load` is an async function of this file. */
export function lacksAwait(tested: TSESTree.Node, sourceCode: TSESLint.SourceCode): boolean {
  const call = initialValueOf(unwrap(tested), sourceCode) ?? unwrap(tested);
  const callee = call.type === 'CallExpression' ? initialValueOf(unwrap(call.callee), sourceCode) : undefined;
  if (!callee || !isFunction(callee) || !callee.async || callee.generator) return false;
  const link = nextLink(tested);
  return !link || !['then', 'catch', 'finally'].includes(lastName(link));
}
