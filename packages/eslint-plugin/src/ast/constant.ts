import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { staticString } from './static-name';
import { initialValueOf } from './initial-value';
import { isGlobal } from './variables';
import { unwrap } from './wrappers';

export type Primitive = string | number | bigint | boolean | null | undefined;

const GLOBAL_VALUES = new Map<string, Primitive>([
  ['undefined', undefined],
  ['NaN', NaN],
  ['Infinity', Infinity],
]);

/** The primitive that an expression always gives, without effects: a literal, or a `const` that holds one. */
export function constantOf(written: TSESTree.Node, sourceCode: TSESLint.SourceCode): { value: Primitive } | undefined {
  const node = unwrap(written);
  return literalOf(initialValueOf(node, sourceCode, 'const') ?? node, sourceCode);
}

/** The primitive that the expression spells out, and so means in any scope. */
export function literalOf(written: TSESTree.Node, sourceCode: TSESLint.SourceCode): { value: Primitive } | undefined {
  const node = unwrap(written);
  switch (node.type) {
    case 'Literal':
      return 'regex' in node ? undefined : { value: node.value };
    case 'TemplateLiteral':
      return node.expressions.length === 0 ? { value: staticString(node) } : undefined;
    case 'Identifier':
      return GLOBAL_VALUES.has(node.name) && isGlobal(node, sourceCode)
        ? { value: GLOBAL_VALUES.get(node.name) }
        : undefined;
    case 'UnaryExpression': {
      const operand = node.argument.type === 'UnaryExpression' ? undefined : literalOf(node.argument, sourceCode);
      if (operand && node.operator === 'void') return { value: undefined };
      if (operand && node.operator === '!') return { value: !operand.value };
      return node.operator === '-' && typeof operand?.value === 'number' ? { value: -operand.value } : undefined;
    }
    default:
      return undefined;
  }
}
