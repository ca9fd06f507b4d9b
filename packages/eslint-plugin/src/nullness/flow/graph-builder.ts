import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '../../ast/functions';
import { isLoop } from '../../ast/node-types';
import { isReactiveStatement } from '../../sight/exposure';
import { isUnknownStatement, jumpsIn } from '../../sight/unknown-syntax';
import { Blocks, type Exit } from './blocks';
import type { Block, FlowGraph, Handler } from './graph';
import { markLoops } from './loops';
import { stepKindOf } from './steps';

/** A statement that `break` or `continue` can name, with the jumps to it so far. */
interface Target {
  readonly node: TSESTree.Node;
  readonly outer: Target | undefined;
  readonly breaks: Exit[];
  readonly continues: Exit[];
}

/** The flow graph of a function, the program, a static block or the value of a class field. */
export function buildGraph(node: TSESTree.Node, outer: FlowGraph | undefined): FlowGraph {
  const graph: FlowGraph = { node, outer, blocks: [], returns: [], ends: [] };
  new GraphBuilder(new Blocks(graph)).build(graph);
  return graph;
}

class GraphBuilder {
  private target: Target | undefined;

  constructor(private readonly blocks: Blocks) {}

  build({ node, ends, blocks: all }: FlowGraph): void {
    const { blocks } = this;
    if (node.type === 'Program' || node.type === 'StaticBlock') {
      this.statements(node.body);
    } else if (isFunction(node)) {
      // Babel gives an abstract method or an overload as a function without a body.
      if (!(node.body as TSESTree.Node | undefined)) return;
      for (const parameter of node.params) blocks.step('parameter', parameter);
      if (node.body.type === 'BlockStatement') this.statements(node.body.body);
      else blocks.step('expression', node.body);
    } else {
      blocks.step('expression', node);
    }
    if (blocks.current) ends.push(blocks.current);
    if (blocks.leadsBack) markLoops(all);
  }

  private statements(list: readonly TSESTree.Node[]): void {
    for (const statement of list) this.statement(statement);
  }

  private statement(node: TSESTree.Node | null | undefined): void {
    const { blocks } = this;
    if (!node || !blocks.current) return;
    if (isReactiveStatement(node)) return this.apart(node);
    if (isUnknownStatement(node)) return this.unknown(node);
    switch (node.type) {
      case 'BlockStatement':
      case 'TSModuleBlock':
        return this.statements(node.body);
      case 'TSModuleDeclaration':
        return this.statement(node.body);
      case 'ExportNamedDeclaration':
      case 'ExportDefaultDeclaration':
        return this.statement(node.declaration);
      case 'ExpressionStatement':
      case 'TSExportAssignment':
        return blocks.step('expression', node.expression);
      case 'VariableDeclaration':
        for (const declarator of node.declarations) blocks.step('declarator', declarator);
        return;
      case 'WithStatement':
        blocks.step('expression', node.object);
        return this.statement(node.body);
      case 'IfStatement':
        return this.ladder(node);
      case 'TryStatement':
        return this.attempt(node);
      case 'ReturnStatement':
      case 'ThrowStatement':
        return blocks.leave(node);
      case 'BreakStatement':
      case 'ContinueStatement':
        return this.jump(node);
    }
    if (isLoop(node) || node.type === 'SwitchStatement' || node.type === 'LabeledStatement')
      return this.breakable(node);
    if ((node.type as string) === 'SvelteScriptElement') return this.statements((node as TSESTree.Program).body);
    const kind = stepKindOf(node);
    if (kind) blocks.step(kind, node);
  }

  /** A statement that runs at other times than its neighbours. */
  private apart(node: TSESTree.Node): void {
    this.blocks.step('barrier', node);
    this.breakable(node);
    this.blocks.step('barrier', node);
  }

  /** It may take any of the jumps in it, or none. */
  private unknown(node: TSESTree.Node): void {
    const { blocks } = this;
    blocks.step('barrier', node);
    const entry = blocks.exit();
    for (const jump of jumpsIn(node)) {
      blocks.start(entry);
      this.statement(jump);
    }
    blocks.start(entry);
    blocks.step('perhaps', node);
  }

  /** Takes `if … else if …` in a loop, since generated code has ladders of any length. */
  private ladder(first: TSESTree.IfStatement): void {
    const { blocks } = this;
    const rungs: Exit[][] = [];
    let otherwise: Exit[] = [];
    let rest: TSESTree.Node | null = first;
    for (; rest?.type === 'IfStatement'; rest = rest.alternate) {
      blocks.step('condition', rest.test);
      otherwise = blocks.exit();
      blocks.start(blocks.exit(true));
      this.statement(rest.consequent);
      rungs.push(blocks.exit());
      if (rest.alternate) blocks.start(otherwise);
    }
    if (rest) this.statement(rest);
    for (const [run, end] of rungs.reverse().entries()) {
      blocks.start([...end, ...(rest || run > 0 ? blocks.exit() : otherwise)]);
    }
  }

  private breakable(node: TSESTree.Node): void {
    const { blocks } = this;
    const target: Target = (this.target = { node, outer: this.target, breaks: [], continues: [] });
    if (node.type === 'WhileStatement' || node.type === 'ForStatement') this.loop(node, target);
    else if (node.type === 'ForInStatement' || node.type === 'ForOfStatement') this.loopOver(node, target);
    else if (node.type === 'DoWhileStatement') this.repeat(node, target);
    else if (node.type === 'SwitchStatement') this.choose(node, target);
    else {
      this.statement((node as TSESTree.LabeledStatement).body);
      target.breaks.push(...blocks.exit());
    }
    this.target = target.outer;
    blocks.start(target.breaks);
  }

  private loop(node: TSESTree.WhileStatement | TSESTree.ForStatement, target: Target): void {
    const { blocks } = this;
    const { init = null, update = null } = node.type === 'ForStatement' ? node : {};
    if (init?.type === 'VariableDeclaration') this.statement(init);
    else if (init) blocks.step('expression', init);

    let head = node.test ? blocks.start(blocks.exit()) : undefined;
    if (node.test) this.test(node.test, target);
    const entry = blocks.exit(true);
    const updating = update && blocks.open();
    if (update) blocks.step('expression', update);
    const body = blocks.start(entry);
    head ??= body;
    if (updating) blocks.connect([{ from: updating, whenTrue: false }], head);
    this.statement(node.body);
    blocks.connect([...target.continues, ...blocks.exit()], updating ?? head);
  }

  private loopOver(node: TSESTree.ForInStatement | TSESTree.ForOfStatement, { breaks, continues }: Target): void {
    const { blocks } = this;
    const entry = blocks.exit();
    const head = blocks.open();
    blocks.step('element', node.left);
    blocks.start(entry);
    blocks.step('collection', node.right);
    blocks.connect(blocks.exit(), head);
    breaks.push(...blocks.exit());
    blocks.start([{ from: head, whenTrue: false }]);
    this.statement(node.body);
    breaks.push(...blocks.exit());
    blocks.connect([...continues, ...blocks.exit()], head);
  }

  private repeat(node: TSESTree.DoWhileStatement, target: Target): void {
    const { blocks } = this;
    const head = blocks.start(blocks.exit());
    this.statement(node.body);
    if (target.continues.length > 0) blocks.start([...target.continues, ...blocks.exit()]);
    this.test(node.test, target);
    blocks.connect(blocks.exit(true), head);
  }

  /** Only a `break` leads out of `while (true)`. */
  private test(test: TSESTree.Node, { breaks }: Target): void {
    this.blocks.step('condition', test);
    if (test.type !== 'Literal' || !test.value) breaks.push(...this.blocks.exit());
  }

  private choose({ discriminant, cases }: TSESTree.SwitchStatement, { breaks }: Target): void {
    const { blocks } = this;
    blocks.step('discriminant', discriminant);
    let missed = blocks.exit();
    /** The ways into the next statement. */
    let arriving: Exit[] = [];
    let fallback: Block | 'next' | undefined;
    let run = 0;
    for (const { test, consequent } of cases) {
      if (test) {
        blocks.start(missed);
        blocks.step('case', test);
        arriving.push(...blocks.exit(true));
        missed = blocks.exit();
      } else {
        fallback = 'next';
      }
      if (consequent.length === 0) continue;
      const body = blocks.open(test ? run : 0);
      blocks.connect(arriving, body);
      if (fallback === 'next') fallback = body;
      this.statements(consequent);
      arriving = blocks.exit();
      run = arriving.length > 0 ? run + 1 : 0;
    }
    for (const exit of arriving) breaks.push(exit);
    if (typeof fallback === 'object') blocks.connect(missed, fallback);
    else breaks.push(...missed);
  }

  private jump(node: TSESTree.BreakStatement | TSESTree.ContinueStatement): void {
    const isBreak = node.type === 'BreakStatement';
    let target: Target | undefined;
    let loop: Target | undefined;
    for (target = this.target; target; target = target.outer) {
      const { node: statement } = target;
      if (isLoop(statement)) loop = target;
      if ('label' in statement) {
        if (statement.label?.name === node.label?.name) break;
      } else if (!node.label && (isBreak || loop)) break;
    }
    this.blocks.step('jump', node);
    const exit = this.blocks.exit();
    if (isBreak) target?.breaks.push(...exit);
    else loop?.continues.push(...exit);
    // `continue` in the last round of a `for…of` leaves the loop.
    if (!isBreak && loop && 'left' in loop.node) loop.breaks.push(...exit);
    this.blocks.current = undefined;
  }

  private attempt(statement: TSESTree.TryStatement): void {
    const { blocks } = this;
    const { block, handler: clause, finalizer } = statement;
    const finishing = finalizer && blocks.enter('finally', statement);
    const catching = clause && blocks.enter('catch', statement);
    blocks.step('try', statement);
    this.statement(block);
    if (catching) {
      const end = blocks.exit();
      this.handle(catching, [...blocks.close(catching).thrown, ...end]);
      blocks.step('catch', clause);
      this.statement(clause.body);
      blocks.start([...end, ...blocks.exit()]);
    }
    if (finishing) this.finish(finishing, finalizer);
  }

  /** A `finally` block is built twice: for the way on, and for the way out by `throw` or `return`. */
  private finish(handler: Handler, finalizer: TSESTree.Node): void {
    const { blocks } = this;
    const { returned, thrown } = blocks.close(handler);
    const leaving = [...returned, ...thrown];
    if (leaving.length === 0) this.handle(handler, blocks.exit());
    else blocks.start(blocks.exit());
    this.statement(finalizer);
    if (leaving.length === 0) return;

    const { current } = blocks;
    this.handle(handler, leaving);
    this.statement(finalizer);
    if (returned.length > 0) blocks.passOn('returned');
    if (thrown.length > 0) blocks.passOn('thrown');
    blocks.start(current ? [{ from: current, whenTrue: false }] : []);
  }

  private handle(handler: Handler, exits: readonly Exit[]): void {
    const block = this.blocks.start(exits);
    if (!block) return;
    block.handles = handler;
    handler.blocks.push(block);
  }
}
