import type { TSESTree } from '@typescript-eslint/utils';
import { isLink, nextLink, subjectOf, type Link } from '../ast/links';

/** How tightly an expression binds. A higher one can stand without parentheses where a lower one can. */
export const Precedence = {
  sequence: 0,
  assignment: 1,
  conditional: 2,
  coalesce: 3,
  or: 4,
  and: 5,
  bitwise: 6,
  equality: 9,
  relational: 10,
  unary: 15,
  update: 16,
  /** `a?.b`: unlike other chains, it needs parentheses as the subject of a link. */
  optionalChain: 17,
  call: 18,
  primary: 19,
} as const;

/** The binary operators, a level a line, from `??` up. */
const OPERATOR_LEVELS = [
  ['??'],
  ['||'],
  ['&&'],
  ['|'],
  ['^'],
  ['&'],
  ['==', '!=', '===', '!=='],
  ['<', '<=', '>', '>=', 'in', 'instanceof'],
  ['<<', '>>', '>>>'],
  ['+', '-'],
  ['*', '/', '%'],
  ['**'],
];

const PRIMARIES: ReadonlySet<string> = new Set([
  'ArrayExpression',
  'ClassExpression',
  'FunctionExpression',
  'Identifier',
  'ImportExpression',
  'JSXElement',
  'JSXFragment',
  'Literal',
  'MetaProperty',
  'ObjectExpression',
  'Super',
  'TemplateLiteral',
  'ThisExpression',
]);

const FLOW_AS: ReadonlySet<string> = new Set(['AsConstExpression', 'AsExpression']);

export function operatorPrecedence(operator: string): number {
  return Precedence.coalesce + OPERATOR_LEVELS.findIndex((level) => level.includes(operator));
}

export function precedenceOf(node: TSESTree.Node): number {
  switch (node.type) {
    case 'SequenceExpression':
      return Precedence.sequence;
    case 'ArrowFunctionExpression':
    case 'AssignmentExpression':
    case 'YieldExpression':
      return Precedence.assignment;
    case 'ConditionalExpression':
      return Precedence.conditional;
    case 'BinaryExpression':
    case 'LogicalExpression':
      return operatorPrecedence(node.operator);
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return Precedence.relational;
    case 'AwaitExpression':
    case 'TSTypeAssertion':
    case 'UnaryExpression':
      return Precedence.unary;
    // `new A` and `f<T>` cannot take a link.
    case 'NewExpression':
      return node.arguments.length > 0 || node.callee.range[1] < node.range[1] - 1
        ? Precedence.call
        : Precedence.update;
    case 'TSInstantiationExpression':
    case 'UpdateExpression':
      return Precedence.update;
    case 'ChainExpression':
      return Precedence.optionalChain;
    default:
      if (isLink(node) || node.type === 'TSNonNullExpression') return Precedence.call;
      if (FLOW_AS.has(node.type)) return Precedence.relational;
      // Syntax that is not known gets parentheses wherever it goes.
      return PRIMARIES.has(node.type) || ownsParentheses(node) ? Precedence.primary : Precedence.sequence;
  }
}

/** Flow's `(a: T)` needs its parentheses. hermes-eslint counts them as a part of it, and Babel does not. */
function ownsParentheses(node: TSESTree.Node): boolean {
  const cast = node as TSESTree.TSAsExpression;
  return (node.type as string) === 'TypeCastExpression' && cast.range[1] > cast.typeAnnotation.range[1];
}

/** Whether code of this precedence can be an operand of the binary operator without parentheses. */
export function fitsOperator(precedence: number, operator: string, side: 'left' | 'right'): boolean {
  // The grammar forbids mixing `??` with `||` or `&&`. Grouping among `??`s makes no difference.
  if (operator === '??') return precedence === Precedence.coalesce || precedence >= Precedence.bitwise;
  if (operator === '**' && side === 'left') return precedence >= Precedence.update;
  return precedence >= operatorPrecedence(operator) + (side === 'left' ? 0 : 1);
}

/** Whether code of this precedence can stand in the node's place without parentheses. */
export function fitsPlace(precedence: number, node: TSESTree.Node): boolean {
  const { parent } = node;
  if (!parent) return true;
  if (isLink(parent) && subjectOf(parent) === node) {
    if (leadsToNew(parent)) return precedence >= Precedence.primary;
    return (
      precedence >= (parent.type === 'MemberExpression' && parent.optional ? Precedence.optionalChain : Precedence.call)
    );
  }
  switch (parent.type) {
    case 'BinaryExpression':
    case 'LogicalExpression':
      return fitsOperator(precedence, parent.operator, parent.left === node ? 'left' : 'right');
    case 'ConditionalExpression':
      return precedence >= (parent.test === node ? Precedence.coalesce : Precedence.assignment);
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return precedence >= Precedence.relational;
    case 'AwaitExpression':
    case 'TSTypeAssertion':
    case 'UnaryExpression':
      return precedence >= Precedence.unary;
    case 'ClassDeclaration':
    case 'ClassExpression':
    case 'TSInstantiationExpression':
    case 'TSNonNullExpression':
    case 'UpdateExpression':
      return precedence >= Precedence.call;
    case 'Decorator':
      return precedence >= Precedence.primary;
    case 'ChainExpression':
      return fitsPlace(precedence, parent);
    default:
      if ((parent.type as string) === 'BindExpression') return precedence >= Precedence.call;
      return precedence >= (FLOW_AS.has(parent.type) ? Precedence.relational : Precedence.assignment);
  }
}

/** In `new a.b.C()`, a call in place of `a` would become the argument list of `new`. */
function leadsToNew(first: Link): boolean {
  let link: Link | undefined = first;
  while (link?.type === 'MemberExpression' || link?.type === 'TaggedTemplateExpression') link = nextLink(link);
  return link?.type === 'NewExpression';
}
