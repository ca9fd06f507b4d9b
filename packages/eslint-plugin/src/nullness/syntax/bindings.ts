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

/** Finds the binding of each identifier in a file. */
export class Bindings {
  private readonly byIdentifier = new Map<TSESTree.Node, Binding>();
  private readonly globals = new Map<string, Binding>();
  private readonly hoisted = new Map<TSESTree.Node, Binding[]>();
  private count = 1;

  constructor(
    { scopeManager }: Tree,
    private readonly host?: Host,
    template?: Template,
  ) {
    const scopes = scopeManager?.scopes ?? [];
    const isDynamic = scopes.some(({ type, references }) => type === 'with' || references.some(isEval));
    for (const { variables } of template ? [...scopes, ...template.scopes] : scopes) {
      for (const variable of variables) {
        if (variable.defs.length > 0)
          this.add(new Binding(this.count++, variable, isDynamic, exposureOf(variable, host)), variable);
      }
    }
    for (const [use, { identifiers }] of template?.uses ?? []) {
      const binding = identifiers[0] && this.byIdentifier.get(identifiers[0]);
      if (binding) this.byIdentifier.set(use, binding);
    }
  }

  of(identifier: TSESTree.Identifier): Binding {
    return this.byIdentifier.get(identifier) ?? this.global(identifier.name);
  }

  isGlobal(node: TSESTree.Node, name?: string): node is TSESTree.Identifier {
    return node.type === 'Identifier' && (name === undefined || node.name === name) && !this.byIdentifier.has(node);
  }

  /** The variables that a function declares with `var` alone, which are `undefined` when it starts. */
  hoistedIn(func: TSESTree.Node): readonly Binding[] {
    return this.hoisted.get(func) ?? [];
  }

  private add(binding: Binding, { name, identifiers, references, defs, scope }: Variable): void {
    for (const identifier of identifiers) this.byIdentifier.set(identifier, binding);
    // Svelte's parser counts `$user` among the references to `user`.
    for (const { identifier } of references) if (identifier.name === name) this.byIdentifier.set(identifier, binding);
    if (binding.keyword !== 'var' || scope.type === 'global' || !binding.owner || binding.exposure === 'given') return;
    if (defs.some((definition) => definition.node.type !== 'VariableDeclarator' || definition.node.parent.declare))
      return;
    const siblings = this.hoisted.get(binding.owner);
    if (siblings) siblings.push(binding);
    else this.hoisted.set(binding.owner, [binding]);
  }

  private global(name: string): Binding {
    const binding =
      this.globals.get(name) ?? new Binding(this.count++, undefined, false, exposureOfGlobal(name, this.host));
    this.globals.set(name, binding);
    return binding;
  }
}

function isEval({ identifier }: TSESLint.Scope.Reference): boolean {
  return identifier.name === 'eval';
}
