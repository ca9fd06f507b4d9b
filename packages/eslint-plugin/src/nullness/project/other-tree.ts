// Gives a parsed file what the engine needs of a tree: parents, scopes, and the means to look things up.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { KEYS } from 'eslint-visitor-keys';
import { childrenOf } from '../../ast/children';
import type { Tree } from '../../ast/tree';
import { eslintScope } from './libraries';

/** Types are left out, so that no name in them is taken for a variable. */
const VISITOR_KEYS: Readonly<Record<string, readonly string[]>> = {
  ...KEYS,
  AccessorProperty: ['key', 'value'],
  TSAsExpression: ['expression'],
  TSExportAssignment: ['expression'],
  TSInstantiationExpression: ['expression'],
  TSNonNullExpression: ['expression'],
  TSParameterProperty: ['parameter'],
  TSSatisfiesExpression: ['expression'],
  TSTypeAssertion: ['expression'],
  TypeCastExpression: ['expression'],
};

export class OtherTree implements Tree {
  readonly ast: Tree['ast'];
  readonly visitorKeys = VISITOR_KEYS;
  readonly parserServices = undefined;
  /** Those of this tree, by the settings that they assume. They go when it does. */
  readonly analyses = new Map<string, unknown>();
  private scopes: TSESLint.Scope.ScopeManager | undefined;

  constructor(
    ast: TSESTree.Program,
    readonly text: string,
  ) {
    this.ast = ast as Tree['ast'];
    const pending: TSESTree.Node[] = [ast];
    for (let node = pending.pop(); node; node = pending.pop()) {
      // Babel gives an abstract method and an overload as functions with no body.
      if (node.type === 'FunctionExpression' && !node.body)
        Object.assign(node, { type: 'TSEmptyBodyFunctionExpression' });
      const first = pending.length;
      childrenOf(node, this, pending);
      for (let index = first; index < pending.length; index++) pending[index]!.parent = node;
    }
  }

  /** Throws a `RangeError` on a tree that is too deep for it. */
  get scopeManager(): TSESLint.Scope.ScopeManager {
    return (this.scopes ??= eslintScope().analyze(this.ast as never, {
      ecmaVersion: 2026,
      sourceType: 'module',
      childVisitorKeys: VISITOR_KEYS as Record<string, string[]>,
      fallback: () => [],
    }) as unknown as TSESLint.Scope.ScopeManager);
  }

  getText(node?: TSESTree.Node | TSESTree.Token): string {
    return node ? this.text.slice(...node.range) : this.text;
  }

  getScope(node: TSESTree.Node): TSESLint.Scope.Scope {
    for (let outer: TSESTree.Node | undefined = node; outer; outer = outer.parent) {
      const scope = this.scopeManager.acquire(outer, node.type !== 'Program');
      if (scope) return scope.type === 'function-expression-name' ? scope.childScopes[0]! : scope;
    }
    return this.scopeManager.scopes[0]!;
  }

  getNodeByRangeIndex(index: number): TSESTree.Node | null {
    const holds = ({ range }: TSESTree.Node): boolean => range[0] <= index && index < range[1];
    let found: TSESTree.Node | null = null;
    for (
      let node: TSESTree.Node | undefined = this.ast;
      node && holds(node);
      node = childrenOf(node, this).find(holds)
    ) {
      found = node;
    }
    return found;
  }
}
