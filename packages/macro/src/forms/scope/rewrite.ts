import type * as t from '@babel/types';
import { isConstant, treatmentOf } from '../../chain/operators';
import { Lowering } from '../../emit/lowering';
import { array } from '../../emit/nodes';
import type { Rewrite, Site } from '../../emit/site';
import { isMember, isWrapper, unwrap } from '../../usage/syntax';
import { guardAssignment, guardCatch, guardDeclaration, guardLoopHead } from './destructuring';
import { guardParameters } from './parameters';
import { isPattern } from './patterns';
import { guardTargets } from './targets';

/** What `nil.scope` does with each node of its function. */
export const guardEverything: Rewrite = (node, site) => {
  if (isConstant(node)) return node;
  if (treatmentOf(node) !== 'plain')
    return site.for(node).build((inner) => new Lowering(inner).value(node as t.Expression));
  if (staysAsWritten(node)) return site.withRules(undefined).plain(node);

  switch (node.type) {
    case 'ObjectExpression':
      // Object spread takes nil for empty already.
      for (const entry of node.properties) {
        if (entry.type === 'SpreadElement') entry.argument = site.plain(entry.argument);
        else site.plain(entry);
      }
      return node;
    case 'SpreadElement':
    case 'YieldExpression':
      node.argument = orNoItems(node.argument as t.Expression, site);
      return node;
    case 'ForOfStatement':
    case 'ForInStatement':
      node.right = node.type === 'ForOfStatement' ? orNoItems(node.right, site) : site.plain(node.right);
      node.body = site.plain(node.body);
      return guardLoopHead(node, site);
    case 'ObjectPattern':
    case 'ArrayPattern':
      return guardTargets(node, site);
    case 'AssignmentExpression':
      return isPattern(node.left) ? guardAssignment(node, site) : undefined;
    case 'VariableDeclaration':
      return guardDeclaration(node, site);
    case 'CatchClause':
      return guardCatch(node, site);
    default:
      return 'params' in node && 'body' in node ? guardParameters(node as t.Function, site) : undefined;
  }
};

function orNoItems(iterable: t.Expression, site: Site): t.Expression {
  site.file.onGuard?.(iterable, 'iterable');
  return site.for(iterable).build((inner) => new Lowering(inner).valueOr(iterable, array([])));
}

/** Types and enums, whose expressions TypeScript reads at build time, and `@a.b`, which has a receiver. */
function staysAsWritten(node: t.Node): boolean {
  if (node.type === 'Decorator') return isMember(unwrap(node.expression));
  return node.type.startsWith('TS') && node.type !== 'TSParameterProperty' && !isWrapper(node);
}
