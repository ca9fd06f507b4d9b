import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '../../ast/functions';
import { startOfCase } from './switch-cases';

/**
 * What a node does, where it is run as a whole. The graph says in which order the steps run. Inside a step the engine
 * follows the expression itself.
 */
export type StepKind =
  | 'expression'
  | 'condition'
  | 'discriminant'
  | 'case'
  | 'declarator'
  | 'parameter'
  | 'collection'
  | 'element'
  | 'return'
  | 'throw'
  | 'try'
  | 'catch'
  | 'jump'
  /** Nothing that was known before it holds after it. */
  | 'barrier'
  /** The code after it may be unreachable. */
  | 'perhaps';

const BY_TYPE: Partial<Record<TSESTree.Node['type'], StepKind>> = {
  BreakStatement: 'jump',
  CatchClause: 'catch',
  ClassDeclaration: 'expression',
  ContinueStatement: 'jump',
  ReturnStatement: 'return',
  ThrowStatement: 'throw',
  TryStatement: 'try',
};

export function stepKindOf(node: TSESTree.Node): StepKind | undefined {
  if (node.type === 'VariableDeclarator') return isLoopVariable(node.parent) ? undefined : 'declarator';
  return BY_TYPE[node.type] ?? (node.parent ? stepKindIn(node.parent, node) : undefined);
}

function stepKindIn(parent: TSESTree.Node, node: TSESTree.Node): StepKind | undefined {
  switch (parent.type) {
    case 'ExpressionStatement':
    case 'TSExportAssignment':
      return 'expression';
    case 'ExportDefaultDeclaration':
      return node.type.endsWith('Declaration') ? undefined : 'expression';
    case 'WithStatement':
      return parent.object === node ? 'expression' : undefined;
    case 'IfStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
      return parent.test === node ? 'condition' : undefined;
    case 'ForStatement':
      if (parent.test === node) return 'condition';
      return parent.body === node || node.type === 'VariableDeclaration' ? undefined : 'expression';
    case 'ForInStatement':
    case 'ForOfStatement':
      if (parent.left === node) return 'element';
      return parent.right === node ? 'collection' : undefined;
    case 'SwitchStatement':
      return parent.discriminant === node ? 'discriminant' : undefined;
    case 'SwitchCase':
      return parent.test === node ? 'case' : undefined;
    case 'AccessorProperty':
    case 'PropertyDefinition':
      return parent.value === node ? 'expression' : undefined;
    default:
      if (!isFunction(parent)) return undefined;
      if (parent.body === node) return node.type === 'BlockStatement' ? undefined : 'expression';
      return (parent.params as TSESTree.Node[]).includes(node) ? 'parameter' : undefined;
  }
}

function isLoopVariable(declaration: TSESTree.VariableDeclaration): boolean {
  const { parent } = declaration;
  return (parent.type === 'ForInStatement' || parent.type === 'ForOfStatement') && parent.left === declaration;
}

/** The node at which ESLint starts the segment that runs when a condition holds or a case matches. */
export function targetWhenTrue({ parent }: TSESTree.Node): TSESTree.Node | undefined {
  switch (parent?.type) {
    case 'IfStatement':
      return parent.consequent;
    case 'SwitchCase':
      return startOfCase(parent);
    case 'DoWhileStatement':
    case 'ForStatement':
    case 'WhileStatement':
      return parent.body;
    default:
      return undefined;
  }
}
