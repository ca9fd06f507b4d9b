import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction, soleStatement } from '../ast/functions';
import { dottedName } from '../ast/names';
import { liftStatement } from '../fix/lift-statement';
import { replaceExpression } from '../fix/replace';
import type { Facts } from '../guards/facts';
import { fallbackOf } from '../guards/guard';
import type { Break } from './breaks';
import type { Finding, Suggestion } from './finding';
import { guardedChain } from './guarded-chain';
import { readHandler } from './handler';
import { suggestIfElse } from './if-else';
import { mayThrowTypeError, readRisks } from './risks';

/** `try { return a.b.c; } catch { return d; }`, also with a test for the TypeError in the handler. */
export function checkTry(node: TSESTree.TryStatement, facts: Facts): Finding | undefined {
  const { block, handler } = node;
  const swallowing = handler && readHandler(handler, facts.sourceCode);
  if (!swallowing) return undefined;

  const { dropped, path } = swallowing;
  const { findBreaks, failures } = readRisks([block], facts);
  const reasons =
    dropped === 'all' ? failures : failures.filter((one) => dropped === 'type' && mayThrowTypeError(one, facts));
  const breaks = reasons.length === 0 ? findBreaks() : [];
  if (breaks.length === 0) return undefined;

  const canDropTry = !node.finalizer && failures.length === 0;
  return {
    kind: dropped === 'all' ? 'tryCatch' : 'typeErrorTest',
    loc: { start: node.loc.start, end: handler.body.loc.start },
    breaks,
    suggestion: canDropTry
      ? (suggestChain(node, path, breaks, facts) ?? suggestIfElse(node, handler, breaks, facts))
      : undefined,
  };
}

/** A statement that does one thing with one expression. */
interface Action {
  /** `return`, the name that is assigned to, or `''` where the value is not used. */
  goal: string;
  value: TSESTree.Node | undefined;
  target?: TSESTree.Node;
}

function suggestChain(
  node: TSESTree.TryStatement,
  path: TSESTree.Node[],
  breaks: Break[],
  facts: Facts,
): Suggestion | undefined {
  const { sourceCode } = facts;
  const statement = soleStatement(node.block);
  const action = statement && readAction(statement);
  if (!statement || !action?.value || path.length > 1) return undefined;

  // After an empty handler, a `return` below gives the fallback, and an assignment keeps what was there.
  const following = path.length === 0 && action.goal === 'return' ? nextStatement(node) : undefined;
  const source = path[0] ?? following;
  const otherwise = source ? readAction(source) : actionOfDoingNothing(node, action);
  if (otherwise?.goal !== action.goal || (action.goal === '' && source)) return undefined;

  const guarded = guardedChain(action.value, otherwise.value && fallbackOf(otherwise.value, facts), breaks, facts);
  if (!guarded) return undefined;
  const edit = replaceExpression(sourceCode, action.value, guarded.code);
  const lifted = liftStatement(sourceCode, node, statement, edit, { last: following, copied: guarded.code.copied });
  return { kind: 'guardChain', replacement: guarded.code.text, edits: [...guarded.edits, lifted] };
}

function readAction(statement: TSESTree.Node): Action | undefined {
  switch (statement.type) {
    case 'ReturnStatement':
      return { goal: 'return', value: statement.argument ?? undefined };
    case 'VariableDeclaration': {
      const [{ id, init }, ...others] = statement.declarations;
      return statement.kind === 'var' && init && others.length === 0 ? assignment(id, init) : undefined;
    }
    case 'ExpressionStatement': {
      const { expression } = statement;
      if (expression.type !== 'AssignmentExpression') return { goal: '', value: expression };
      return expression.operator === '=' ? assignment(expression.left, expression.right) : undefined;
    }
    default:
      return undefined;
  }
}

function assignment(target: TSESTree.Node, value: TSESTree.Node): Action | undefined {
  const name = dottedName(target);
  return name === undefined ? undefined : { goal: name, value, target };
}

function actionOfDoingNothing(node: TSESTree.TryStatement, { goal, target }: Action): Action | undefined {
  const endsFunction = node.parent.type === 'BlockStatement' && isFunction(node.parent.parent);
  return goal === 'return' && !endsFunction ? undefined : { goal, value: target };
}

function nextStatement(node: TSESTree.TryStatement): TSESTree.Node | undefined {
  return node.parent.type === 'BlockStatement' ? node.parent.body[node.parent.body.indexOf(node) + 1] : undefined;
}
