import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { enclosing } from '../../ast/enclosing';
import { isFunction } from '../../ast/functions';
import { isLoop } from '../../ast/node-types';
import type { Tree } from '../../ast/tree';
import type { Variable } from '../../ast/variables';
import { exposureOf, exposureOfGlobal, type Exposure } from '../../sight/exposure';
import type { Host } from '../../sight/host';
import { isInUnknownFunction } from '../../sight/unknown-syntax';
import type { Template } from '../templates/template';

/** A variable, a global or `this`, with what the whole file does to it. */
export class Binding {
  /** The function, or the program, that declares it. */
  readonly owner: TSESTree.Node | undefined;
  readonly definition: TSESLint.Scope.Definition | undefined;
  readonly writes: readonly TSESLint.Scope.Reference[];
  /** It keeps the value that its declaration gives it. */
  readonly isConstant: boolean;
  private readonly isShared: boolean;

  /** @param isDynamic Whether `eval` or `with` can assign variables unseen. */
  constructor(
    readonly id: number,
    readonly variable?: Variable,
    isDynamic = false,
    readonly exposure?: Exposure,
  ) {
    const definition = (this.definition = variable?.defs.find(({ type }) => type !== 'Type'));
    this.writes = variable?.references.filter((reference) => reference.isWrite()) ?? [];
    if (!variable || !definition) {
      this.isConstant = id === 0;
      this.isShared = true;
      return;
    }
    const home = variable.scope.variableScope;
    const isOpen =
      definition.type === 'ImportBinding'
        ? definition.node.type !== 'ImportNamespaceSpecifier'
        : ((isDynamic || variable.scope.type === 'global') && this.keyword !== 'const') ||
          (exposure !== undefined && exposure !== 'members');
    this.owner = home.block;
    this.isShared = isOpen || this.writes.some(({ from }) => from.variableScope !== home || isInUnknownFunction(from));
    this.isConstant = !isOpen && variable.defs.length === 1 && this.writes.every(({ init }) => init) && !this.repeats();
  }

  get isGlobal(): boolean {
    return !this.definition && this !== THIS;
  }

  get keyword(): TSESTree.VariableDeclaration['kind'] | undefined {
    const node = this.definition?.node;
    return node?.type === 'VariableDeclarator' ? node.parent.kind : undefined;
  }

  /** Whether it can change while this function waits for a call. */
  isVolatileIn(func: TSESTree.Node): boolean {
    return !this.isConstant && (this.isShared || this.owner !== func);
  }

  /** A `var` in a loop is one variable that is initialised many times. */
  private repeats(): boolean {
    if (this.keyword !== 'var' || !this.definition) return false;
    const around = enclosing(this.definition.node, (outer) => isLoop(outer) || isFunction(outer));
    return around !== undefined && around !== this.owner;
  }
}

export const THIS = new Binding(0);

/** Finds the binding of each identifier in a file. Most are never asked for, and are not made. */
export class Bindings {
  private readonly variables = new Map<TSESTree.Node, Variable>();
  private readonly made = new Map<Variable | string, Binding>();
  private readonly hoisted = new Map<TSESTree.Node, Variable[]>();
  private readonly isDynamic: boolean;

  constructor(
    { scopeManager, text }: Tree,
    private readonly host?: Host,
    template?: Template,
  ) {
    const scopes = scopeManager?.scopes ?? [];
    const mayEval = text.includes('eval') || text.includes('\\u');
    this.isDynamic = scopes.some(({ type, references }) => type === 'with' || (mayEval && references.some(isEval)));
    for (const { variables } of template ? [...scopes, ...template.scopes] : scopes) {
      for (const variable of variables) if (variable.defs.length > 0) this.add(variable);
    }
    for (const [use, { identifiers }] of template?.uses ?? []) {
      const variable = identifiers[0] && this.variables.get(identifiers[0]);
      if (variable) this.variables.set(use, variable);
    }
  }

  of(identifier: TSESTree.Identifier): Binding {
    return this.bindingOf(this.variables.get(identifier) ?? identifier.name);
  }

  isGlobal(node: TSESTree.Node, name?: string): node is TSESTree.Identifier {
    return node.type === 'Identifier' && (name === undefined || node.name === name) && !this.variables.has(node);
  }

  /** The variables that a function declares with `var` alone, which are `undefined` when it starts. */
  hoistedIn(func: TSESTree.Node): readonly Binding[] {
    const bindings = this.hoisted.get(func)?.map((variable) => this.bindingOf(variable)) ?? [];
    return bindings.filter(({ exposure }) => exposure !== 'given');
  }

  private add(variable: Variable): void {
    const { name, identifiers, references, defs, scope } = variable;
    for (const identifier of identifiers) this.variables.set(identifier, variable);
    // Svelte's parser counts `$user` among the references to `user`.
    for (const { identifier } of references) if (identifier.name === name) this.variables.set(identifier, variable);
    if (scope.type === 'global' || !defs.every(isVar)) return;
    const { block } = scope.variableScope;
    if (!this.hoisted.get(block)?.push(variable)) this.hoisted.set(block, [variable]);
  }

  /** @param variable For a global, its name. */
  private bindingOf(variable: Variable | string): Binding {
    let binding = this.made.get(variable);
    if (binding) return binding;
    const id = this.made.size + 1;
    binding =
      typeof variable === 'string'
        ? new Binding(id, undefined, false, exposureOfGlobal(variable, this.host))
        : new Binding(id, variable, this.isDynamic, exposureOf(variable, this.host));
    this.made.set(variable, binding);
    return binding;
  }
}

function isVar({ type, node }: TSESLint.Scope.Definition): boolean {
  return (
    type === 'Variable' && node.type === 'VariableDeclarator' && node.parent.kind === 'var' && !node.parent.declare
  );
}

function isEval({ identifier }: TSESLint.Scope.Reference): boolean {
  return identifier.name === 'eval';
}
