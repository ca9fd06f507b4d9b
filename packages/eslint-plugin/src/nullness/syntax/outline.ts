import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '../../ast/functions';
import type { Tree } from '../../ast/tree';
import { walk } from '../../ast/walk';
import { startsGraph } from '../flow/graphs';
import { scriptsOf } from '../templates';
import type { Template } from '../templates/template';
import { Fields } from './fields';

type Node = TSESTree.Node;
type Children = Record<string, Node | (Node | null)[] | null | undefined>;

export type Forking = TSESTree.IfStatement | TSESTree.ConditionalExpression | TSESTree.LogicalExpression;

/** The walk recurses this deep, and goes on in a loop from there. The engine's limit on nesting lies beyond it. */
const DEPTH_LIMIT = 128;

/** What one walk over a file finds. Each list is in source order. */
export class Outline {
  /** The nodes that have a flow graph, each after the one around it. */
  readonly functions: Node[] = [];
  readonly fields = new Fields();
  readonly names: (TSESTree.Identifier | TSESTree.PrivateIdentifier)[] = [];
  readonly members: TSESTree.MemberExpression[] = [];
  readonly calls: TSESTree.CallExpression[] = [];
  /** Each `new` and JSX element. */
  readonly makers: (TSESTree.NewExpression | TSESTree.JSXOpeningElement)[] = [];
  /** Each `if`, `?:`, `&&`, `||` and `??`. */
  readonly forks: Forking[] = [];
  /** The tests of loops and of `switch` cases. */
  readonly tests: Node[] = [];
  readonly operations: (TSESTree.UnaryExpression | TSESTree.BinaryExpression)[] = [];
  readonly assignments: TSESTree.AssignmentExpression[] = [];
  readonly declarators: TSESTree.VariableDeclarator[] = [];
  readonly chains: TSESTree.ChainExpression[] = [];
  /** Each `null`, `undefined` and `void`. */
  readonly nils: Node[] = [];
  /** Whether the tree is deeper than `DEPTH_LIMIT`. */
  isDeep = false;

  private readonly visitorKeys: Tree['visitorKeys'];

  /** It does without `walk`, which would cost as much as all the rest of the analysis. */
  constructor({ ast, visitorKeys }: Tree, template?: Template) {
    this.visitorKeys = visitorKeys;
    if (template) this.functions.push(ast);
    for (const root of template ? [...scriptsOf(ast), template.render] : [ast]) this.visit(root, DEPTH_LIMIT);
  }

  private visit(node: Node, room: number): void {
    if (room === 0) return this.visitDeep(node);
    if (!this.note(node)) return;
    // Children by name are far quicker to get than by key, and these are half of all nodes that have any.
    switch (node.type) {
      case 'MemberExpression':
        this.visit(node.object, room - 1);
        return this.visit(node.property, room - 1);
      case 'CallExpression':
        this.visit(node.callee, room - 1);
        return this.visitAll(node.arguments, room - 1);
      case 'ExpressionStatement':
        return this.visit(node.expression, room - 1);
      case 'BlockStatement':
        return this.visitAll(node.body, room - 1);
    }
    const keys = this.visitorKeys[node.type] ?? [];
    for (let key = 0; key < keys.length; key++) {
      const child = (node as unknown as Children)[keys[key] as string];
      if (Array.isArray(child)) this.visitAll(child, room - 1);
      else if (child) this.visit(child, room - 1);
    }
  }

  private visitAll(nodes: readonly (Node | null)[], room: number): void {
    for (const node of nodes) if (node) this.visit(node, room);
  }

  private visitDeep(root: Node): void {
    this.isDeep = true;
    for (const node of walk([root], { visitorKeys: this.visitorKeys })) this.note(node);
  }

  /** Says whether there may be more below the node. */
  private note(node: Node): boolean {
    switch (node.type) {
      case 'Identifier':
        if (node.name === 'undefined') this.nils.push(node);
        this.names.push(node);
        return Boolean(node.decorators?.length);
      case 'Literal':
        if (node.raw === 'null') this.nils.push(node);
        return false;
      case 'MemberExpression':
        this.members.push(node);
        break;
      case 'CallExpression':
        this.calls.push(node);
        break;
      case 'PropertyDefinition':
        if (node.value && !isFunction(node.value)) this.functions.push(node.value);
        this.fields.note(node);
        break;
      case 'Property':
      case 'MethodDefinition':
        this.fields.note(node);
        break;
      case 'VariableDeclarator':
        this.declarators.push(node);
        break;
      case 'AssignmentExpression':
        this.assignments.push(node);
        this.fields.note(node);
        break;
      case 'IfStatement':
      case 'ConditionalExpression':
      case 'LogicalExpression':
        this.forks.push(node);
        break;
      case 'UnaryExpression':
        if (node.operator === 'void') this.nils.push(node);
        else if (node.operator === 'delete') this.fields.note(node);
        else this.operations.push(node);
        break;
      case 'BinaryExpression':
        this.operations.push(node);
        break;
      case 'NewExpression':
      case 'JSXOpeningElement':
        this.makers.push(node);
        break;
      case 'ChainExpression':
        this.chains.push(node);
        break;
      case 'PrivateIdentifier':
        this.names.push(node);
        break;
      case 'WhileStatement':
      case 'DoWhileStatement':
      case 'ForStatement':
      case 'SwitchCase':
        if (node.test) this.tests.push(node.test);
        break;
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
      case 'StaticBlock':
      case 'Program':
        if (startsGraph(node)) this.functions.push(node);
    }
    return true;
  }
}
