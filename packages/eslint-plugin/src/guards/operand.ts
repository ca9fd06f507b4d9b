import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { readChain, type Chain } from '../ast/chain';
import { constantOf } from '../ast/constant';
import { dottedName, lastName } from '../ast/names';
import { unwrap } from '../ast/wrappers';
import { isTypeChecked } from '../compiler/checked-file';
import { copyRange, join, type Code } from '../fix/code';
import { Precedence, precedenceOf } from '../fix/precedence';
import { macroUses } from '../macro';
import type { Facts } from './facts';
import { onValues, operationOf, type Operation } from './operators';
import { stepsOf, type Step } from './steps';
import { UNKNOWN } from './values';

/** A chain with the operators around it: `a.b`, `!a.b`, `a.b != null`, `typeof a.b === 'string'`. */
export interface Operand {
  /** The same node, except where `a !== null && a !== undefined` is read as one operand. */
  first: TSESTree.Node;
  last: TSESTree.Node;
  chain: Chain;
  steps: Step[];
  /** The operators, from the innermost out. */
  operators: TSESTree.Node[];
  /** The operand's value, given the chain's. */
  apply: Operation;
  /** The operand's text, given the chain's. */
  print(chain: Code): Code;
}

export function readOperand(node: TSESTree.Node, facts: Facts): Operand {
  const { sourceCode } = facts;
  const operators: TSESTree.Node[] = [];
  const operations: Operation[] = [];
  let inner = node;
  for (let layer = peel(inner, facts); layer; layer = peel(inner, facts)) {
    operators.unshift(inner);
    operations.unshift(layer.operation);
    inner = layer.operand;
  }

  const wrapped = chainInMacro(inner, sourceCode);
  const chain = readChain(wrapped ?? inner, sourceCode);
  const around = (range: TSESTree.Range): Code => copyRange(sourceCode, range, Precedence.primary);
  return {
    first: node,
    last: node,
    chain,
    steps: stepsOf(chain, sourceCode).map((step) => (wrapped ? { ...step, optional: true } : step)),
    operators,
    apply: (value) => operations.reduce((result, operation) => operation(result), value),
    print: (code) =>
      inner === node
        ? code
        : join(
            precedenceOf(node),
            around([node.range[0], inner.range[0]]),
            code,
            around([inner.range[1], node.range[1]]),
          ),
  };
}

/** Whether the operators still compile once their chain can be `undefined`. TypeScript refuses `a?.b > 0`. */
export function takesUndefined({ operators }: Operand, { context }: Facts): boolean {
  return !isTypeChecked(context) || !operators.some((node) => 'operator' in node && /^[<>]/.test(node.operator));
}

function peel(node: TSESTree.Node, facts: Facts): { operand: TSESTree.Node; operation: Operation } | undefined {
  const { sourceCode } = facts;
  if (node.type === 'UnaryExpression') {
    const operation = operationOf(node, node.argument, sourceCode);
    return operation && { operand: node.argument, operation };
  }
  if (node.type !== 'BinaryExpression') return undefined;
  const operand = constantOf(node.left, sourceCode) ? node.right : node.left;
  const operation = operationOf(node, operand, sourceCode) ?? comparisonWithName(node, facts);
  return operation && { operand, operation };
}

/** `a.id === id` or `a.id === other.id`, where the right side is not nil and can be read whether or not `a` is. */
function comparisonWithName({ operator, left, right }: TSESTree.BinaryExpression, facts: Facts): Operation | undefined {
  if ((operator !== '===' && operator !== '!==') || dottedName(right) === undefined) return undefined;
  const { root, links } = readChain(right, facts.sourceCode);
  const compared = readChain(left, facts.sourceCode);
  if (compared.links.length === 0 || lastName(root) === lastName(compared.root)) return undefined;
  if ([root, ...links, right].some((node) => node.type !== 'ThisExpression' && facts.canBeNil(node))) return undefined;
  // `a?.id === id` narrows `a` only if the type of `id` is known to exclude undefined.
  if (isTypeChecked(facts.context) && !facts.isDeclaredPresent(right)) return undefined;
  return onValues((value) => (value == null ? operator === '!==' : UNKNOWN));
}

/** `a.b` in `nil(a.b)`. */
function chainInMacro(node: TSESTree.Node, sourceCode: TSESLint.SourceCode): TSESTree.Node | undefined {
  if (node.type !== 'CallExpression' || node.arguments.length !== 1) return undefined;
  const [chain] = node.arguments;
  const isChain = chain && /^(?:Member|Call)Expression$/.test(unwrap(chain).type);
  return isChain && macroUses(sourceCode).formOf(node) === 'nil' ? chain : undefined;
}
