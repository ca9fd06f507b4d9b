import type * as t from '@babel/types';
import { endOf, startOf } from './output';

/** The spots where an opening parenthesis would change the meaning of the code before it. */
export class Hazards {
  /** Statements after one with no semicolon: `a = b ⏎ (…)` is a call. */
  private readonly unseparated = new Set<number>();
  /** To TypeScript and Flow, `f(a < b, c > (…))` calls `a` with type arguments. */
  private readonly afterAngles = new Set<number>();
  private readonly scanned = new Set<t.Node>();

  constructor(private readonly code: string) {}

  /** Looks at a node as it was written. */
  note(node: t.Node): void {
    switch (node.type) {
      case 'Program':
      case 'BlockStatement':
        return this.noteStatements([...node.directives, ...node.body]);
      case 'StaticBlock':
      case 'TSModuleBlock':
        return this.noteStatements(node.body);
      case 'SwitchCase':
        return this.noteStatements(node.consequent);
      case 'CallExpression':
      case 'NewExpression':
      case 'OptionalCallExpression':
        return this.noteOperands(node.arguments);
      case 'ArrayExpression':
        return this.noteOperands(node.elements);
      case 'SequenceExpression':
        return this.noteOperands(node.expressions);
      case 'BinaryExpression':
        if (!this.scanned.has(node)) this.noteOperands([node]);
    }
  }

  /** Whether the statement that starts here follows one with no semicolon. */
  isUnseparated(position: number): boolean {
    return this.unseparated.has(position);
  }

  /** The text to put around an expression that starts here. */
  bracketsAt(position: number): [open: string, close: string] {
    if (this.afterAngles.has(position)) return ['[(', ')][0]'];
    return [this.isUnseparated(position) ? ';(' : '(', ')'];
  }

  private noteStatements(statements: t.Node[]): void {
    statements.forEach((statement, index) => {
      const previous = statements[index - 1];
      if (previous && this.code[endOf(previous) - 1] !== ';' && !endsInBlock(previous))
        this.unseparated.add(startOf(statement));
    });
  }

  private noteOperands(operands: (t.Node | null)[]): void {
    let isOpen = false;
    const scan = (node: t.Node | null): void => {
      if (node?.type !== 'BinaryExpression' && node?.type !== 'LogicalExpression') return;
      this.scanned.add(node);
      scan(node.left);
      if (node.operator === '<' || node.operator === '<<') isOpen = true;
      else if (node.operator === '&&' || node.operator === '||') isOpen = false;
      else if (isOpen && node.operator.endsWith('>')) this.afterAngles.add(startOf(node.right));
      scan(node.right);
    };
    operands.forEach(scan);
  }
}

const BLOCKS: ReadonlySet<string> = new Set([
  'BlockStatement',
  'ClassDeclaration',
  'FunctionDeclaration',
  'SwitchStatement',
  'TryStatement',
  'TSEnumDeclaration',
  'TSInterfaceDeclaration',
  'TSModuleBlock',
]);

/** `function f() {}` and `if (a) {}` cannot go on, as `const a = {}` can. */
function endsInBlock(statement: t.Node): boolean {
  if (BLOCKS.has(statement.type)) return true;
  switch (statement.type) {
    case 'IfStatement':
      return endsInBlock(statement.alternate ?? statement.consequent);
    case 'ExportDefaultDeclaration':
    case 'ExportNamedDeclaration':
      return Boolean(statement.declaration && endsInBlock(statement.declaration));
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'ForStatement':
    case 'LabeledStatement':
    case 'TSModuleDeclaration':
    case 'WhileStatement':
    case 'WithStatement':
      return Boolean(statement.body && endsInBlock(statement.body));
    default:
      return false;
  }
}
