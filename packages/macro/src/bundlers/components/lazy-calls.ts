// Svelte turns some expressions into functions that it runs later. Those must not share the temporaries of their scope.
import * as t from '@babel/types';

export interface LazyCall {
  start: number;
  end: number;
  /** Whether a `(` in front of it could continue the statement before. */
  needsSemicolon: boolean;
}

function isLazy(node: t.Node): boolean {
  // `$: city = nil(user.city)`: a temporary would become state, and each such statement would run again after another.
  if (t.isLabeledStatement(node)) return node.label.name === '$';
  // `$derived(nil(order.price))` may run in the middle of `nil(order.count * price)`.
  if (t.isCallExpression(node)) return ['$derived', '$inspect'].includes(rootName(node.callee));
  // So may the default in `let { price = nil(order.price) } = $props()`.
  return t.isVariableDeclarator(node) && t.isCallExpression(node.init) && rootName(node.init.callee) === '$props';
}

/** `nil` in `nil` and in `nil.must`. */
function rootName(callee: t.Node): string {
  const root = t.isMemberExpression(callee) ? callee.object : callee;
  return t.isIdentifier(root) ? root.name : '';
}

function childrenOf(node: t.Node): t.Node[] {
  const values = (t.VISITOR_KEYS[node.type] ?? []).flatMap((key) => (node as unknown as Record<string, unknown>)[key]);
  return values.filter((value) => t.isNode(value));
}

function awaits(node: t.Node): boolean {
  return t.isAwaitExpression(node) || (!t.isFunction(node) && childrenOf(node).some(awaits));
}

/** The outermost calls of the macro in such expressions. Each needs a function of its own. */
export function lazyCalls(program: t.Program, names: ReadonlySet<string>): LazyCall[] {
  const calls: LazyCall[] = [];
  const listedStatements = new Set<t.Node['start']>();

  function visit(node: t.Node, runsLater: boolean): void {
    const isFound = runsLater && t.isCallExpression(node) && names.has(rootName(node.callee)) && !awaits(node);
    if (isFound) {
      const { start, end } = node as { start: number; end: number };
      calls.push({ start, end, needsSemicolon: listedStatements.has(start) });
    }
    for (const child of childrenOf(node)) {
      const isList = t.isBlockStatement(node) || t.isSwitchCase(node);
      if (isList && t.isExpressionStatement(child)) listedStatements.add(child.start);
      visit(child, !isFound && !t.isFunction(node) && (runsLater || isLazy(node)));
    }
  }

  visit(program, false);
  return calls;
}
