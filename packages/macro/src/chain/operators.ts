import type * as t from '@babel/types';
import { isLink, isMember, unwrap } from '../usage/syntax';

/** How the macro treats an expression. */
export type Treatment =
  /** `a.b`, `f()` */
  | 'chain'
  /** `a.b = v`, `a.b++` */
  | 'write'
  /** `delete a.b` */
  | 'delete'
  /** `a * b`, `-a`, `${a}`, `k in a`: a nil operand breaks the operation. */
  | 'propagate'
  /** `a ?? b`, `a ? b : c`, `a, b`: the value is that of an operand, and each is guarded by itself. */
  | 'select'
  /** `a === b`, `!a`, `await a`: each operand is guarded by itself, and the operator runs. */
  | 'apply'
  /** Anything else is plain code. */
  | 'plain';

const TAKES_NIL = new Set(['==', '!=', '===', '!==', 'instanceof', '!', 'typeof', 'void']);

export function treatmentOf(node: t.Node): Treatment {
  switch (node.type) {
    case 'AssignmentExpression':
      return isMember(unwrap(node.left)) ? 'write' : 'plain';
    case 'UpdateExpression':
      return isMember(unwrap(node.argument)) ? 'write' : 'plain';
    case 'UnaryExpression':
      if (node.operator === 'delete') return isLink(unwrap(node.argument)) ? 'delete' : 'plain';
      if (node.operator === 'throw') return 'plain';
      return TAKES_NIL.has(node.operator) ? 'apply' : 'propagate';
    case 'BinaryExpression':
      if (node.operator === '|>') return 'plain';
      return TAKES_NIL.has(node.operator) ? 'apply' : 'propagate';
    case 'TemplateLiteral':
      return 'propagate';
    case 'LogicalExpression':
    case 'ConditionalExpression':
    case 'SequenceExpression':
      return 'select';
    case 'AwaitExpression':
      return 'apply';
    case 'YieldExpression':
      // `yield*` has no meaning for nil, so guarding its operand would only change the error.
      return node.delegate ? 'plain' : 'apply';
    default:
      return isLink(node) ? 'chain' : 'plain';
  }
}

/** A primitive written out, such as `'a'` or `-1`: it is not nil, and may be evaluated at any time. */
export function isConstant(written: t.Node): boolean {
  const node = unwrap(written);
  if (node.type === 'UnaryExpression') return node.operator === '-' && unwrap(node.argument).type === 'NumericLiteral';
  if (node.type === 'TemplateLiteral') return node.expressions.length === 0;
  return CONSTANTS.has(node.type);
}

const CONSTANTS = new Set(['StringLiteral', 'NumericLiteral', 'BigIntLiteral', 'BooleanLiteral']);

/** Whether the syntax alone says that an expression, if it does not break, gives a value that is not nil. */
export function isNeverNil(node: t.Node): boolean {
  if (node.type === 'UnaryExpression') return node.operator !== 'void';
  if (node.type === 'BinaryExpression') return node.operator !== '|>';
  if (node.type === 'MetaProperty') return node.meta.name === 'import';
  return CONSTANTS.has(node.type) || NEVER_NIL.has(node.type);
}

const NEVER_NIL = new Set([
  'ArrayExpression',
  'ArrowFunctionExpression',
  'ClassExpression',
  'FunctionExpression',
  'NewExpression',
  'ObjectExpression',
  'RegExpLiteral',
  'TemplateLiteral',
  'UpdateExpression',
]);
