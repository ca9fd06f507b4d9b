// Makes the statements that stand for a template.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type * as EslintScope from 'eslint-scope';
import { createRequire } from 'node:module';
import { childrenOf } from '../../ast/children';
import type { Tree } from '../../ast/tree';
import type { Variable } from '../../ast/variables';
import type { Template, Timing } from './template';

type Node = TSESTree.Node;
export type Place = Pick<Node, 'range' | 'loc'>;

/** What a name in the template means: a variable of the script, a member of one, or a member of `this`. */
export interface Meaning {
  readonly variable?: Variable;
  readonly member?: string;
}

const TYPE_KEYS: ReadonlySet<string> = new Set(['typeAnnotation', 'typeArguments', 'typeParameters', 'returnType']);

export class Builder {
  private readonly timings = new Map<Node, Timing>();
  private readonly refs = new Map<string, Node[]>();

  private readonly originals = new Map<Node, Node>();

  constructor(private readonly tree: Tree) {}

  make(type: string, { range, loc }: Place, fields: object = {}): Node {
    return { type, range, loc, ...fields } as Node;
  }

  /** A copy of the code, without its types. */
  copy(original: Node): Node {
    const shallow = (node: Node): Node => {
      const copy = { ...node };
      this.originals.set(copy, node);
      return copy;
    };
    const root = shallow(original);
    const pending = [root];
    const copyOf = (child: Node | null | undefined): Node | null | undefined =>
      child && pending[pending.push(shallow(child)) - 1];
    for (let node = pending.pop(); node; node = pending.pop()) {
      const fields = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>;
      for (const key of this.tree.visitorKeys[node.type] ?? []) {
        const child = fields[key];
        if (TYPE_KEYS.has(key) && node.type === 'Identifier') fields[key] = undefined;
        else fields[key] = Array.isArray(child) ? child.map((one) => copyOf(one) ?? null) : copyOf(child);
      }
    }
    return root;
  }

  /** A value of which nothing is known. */
  unknown(place: Place): Node {
    return this.make('JSXEmptyExpression', place);
  }

  /** The expression is evaluated, and nil is as good as any value. */
  private tolerated(expression: Node): Node {
    return this.make('JSXExpressionContainer', expression, { expression: this.copy(expression) });
  }

  show(expression: Node | null | undefined): Node[] {
    return expression ? [this.make('ExpressionStatement', expression, { expression: this.tolerated(expression) })] : [];
  }

  assign(target: Node): Node {
    const fields = { operator: '=', left: this.copy(target), right: this.unknown(target) };
    return this.make('ExpressionStatement', target, { expression: this.make('AssignmentExpression', target, fields) });
  }

  block(place: Place, body: readonly Node[]): Node {
    return this.make('BlockStatement', place, { body });
  }

  branch(place: Place, test: Node, body: readonly Node[], alternate: Node | null = null): Node {
    return this.make('IfStatement', place, { test: this.copy(test), consequent: this.block(place, body), alternate });
  }

  declare(pattern: Node, init: Node | null = this.unknown(pattern)): Node {
    const declarations = [this.make('VariableDeclarator', pattern, { id: this.copy(pattern), init })];
    return this.make('VariableDeclaration', pattern, { kind: 'const', declarations });
  }

  /** Both frameworks take nil for an empty list. */
  loop(place: Place, names: readonly (Node | null | undefined)[], list: Node, body: readonly Node[]): Node {
    const [item, ...others] = names.filter((name) => name != null);
    return this.make('ForOfStatement', place, {
      left: this.declare(item ?? this.make('Identifier', list, { name: '' }), null),
      right: this.tolerated(list),
      body: this.block(place, [...others.map((name) => this.declare(name)), ...body]),
    });
  }

  /** A part that runs at another time than the code around it. */
  apart(timing: Timing, place: Place, params: readonly Node[], statements: readonly Node[]): Node[] {
    if (statements.length === 0) return [];
    const body = this.block(place, [...params.map((name) => this.declare(name)), ...statements]);
    const expression = this.make('ArrowFunctionExpression', place, { params: [], body, expression: false });
    this.timings.set(expression, timing);
    return [this.make('ExpressionStatement', place, { expression })];
  }

  ref(name: string, place: Place): Node {
    const marker = this.make('EmptyStatement', place);
    this.refs.set(name, [...(this.refs.get(name) ?? []), marker]);
    return marker;
  }

  finish(
    framework: Template['framework'],
    body: readonly Node[],
    parent: Node,
    meaningOf: (name: string) => Meaning | undefined,
  ): Template {
    const { ast, visitorKeys } = this.tree;
    // Loaded here, since most runs have no template.
    const eslintScope: typeof EslintScope = createRequire(import.meta.url)('eslint-scope');
    const place = { range: [0, this.tree.text.length], loc: ast.loc } as Place;
    const render = this.make('FunctionExpression', place, { id: null, params: [], body: this.block(place, body) });
    const { scopes } = eslintScope.analyze(this.make('Program', place, { body: [render] }) as never, {
      ecmaVersion: 2026,
      sourceType: 'module',
      childVisitorKeys: visitorKeys as Record<string, string[]>,
      fallback: () => [],
    }) as unknown as TSESLint.Scope.ScopeManager;

    const uses = new Map<TSESTree.Identifier, Variable>();
    for (const { identifier } of scopes[0]?.through ?? []) {
      const { variable, member } = meaningOf(identifier.name) ?? {};
      let name = identifier as Node;
      if (member !== undefined) {
        name = variable ? this.make('Identifier', name, { name: variable.name }) : this.make('ThisExpression', name);
        const property = this.make('Identifier', identifier, { name: member });
        Object.assign(identifier, { type: 'MemberExpression', object: name, property, computed: false });
        Reflect.deleteProperty(identifier, 'name');
      }
      if (variable) uses.set(name as TSESTree.Identifier, variable);
    }

    render.parent = parent;
    const pending = [render];
    for (let node = pending.pop(); node; node = pending.pop()) {
      for (const child of childrenOf(node, this.tree)) pending.push(Object.assign(child, { parent: node }));
    }
    const { timings, refs, originals } = this;
    return { framework, render: render as TSESTree.FunctionExpression, scopes, uses, timings, refs, originals };
  }
}

/** The variable that the top level of the scripts has by this name. */
export function topVariable({ scopeManager }: Tree, name: string): Variable | undefined {
  const scopes = scopeManager?.scopes.slice(0, 2).filter(({ block }) => block.type === 'Program') ?? [];
  return scopes.map(({ set }) => set.get(name)).find((variable) => variable?.defs.length);
}
