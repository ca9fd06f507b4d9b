import type { TSESTree } from '@typescript-eslint/utils';
import { soleStatement } from '../../ast/functions';
import type { Code, Edit } from '../../fix/code';
import { liftStatement } from '../../fix/lift-statement';
import { replaceExpression } from '../../fix/replace';
import { isInStatementList } from '../../fix/separate';
import { hostOf } from '../../sight/host';
import { readCondition } from '../condition';
import type { Facts } from '../facts';
import { fallbackOf, type Guard } from '../guard';
import { readOperand, type Operand } from '../operand';
import { planRewrite, type Plan } from '../plan';
import { observe } from '../position';
import { replaceable, runFrom, runGuard } from '../run';
import { testedChain } from '../tested-chain';
import { readRow, testsTruthiness } from '../tests';
import { FALLBACK } from '../values';

/** An `if` that has nothing but the next one in its body, and the operands of its condition. */
interface Level {
  node: TSESTree.IfStatement;
  row: Operand[];
}

/** The ways to rewrite an `if` and the ones nested in it, from the one that replaces most. */
export function planIf(node: TSESTree.IfStatement, facts: Facts): Plan[] {
  const body = node.alternate ? undefined : soleStatement(node.consequent);
  if ((body?.type !== 'IfStatement' && body?.type !== 'ExpressionStatement') || isInsideRun(node, facts)) return [];
  const levels = readLevels(node, facts);
  const guards = [readCall(levels, facts), readNested(levels, facts), readAssignment(node, facts)];
  return guards.flatMap((guard) => (guard && planRewrite(guard, facts)) ?? []);
}

/** Whether the `if` is neither the first nor the last of its run, so that the plans for those two cover it. */
function isInsideRun(node: TSESTree.IfStatement, facts: Facts): boolean {
  const outer = node.parent.type === 'BlockStatement' ? node.parent.parent : node.parent;
  return outer.type === 'IfStatement' && readLevels(outer, facts, 3).length === 3;
}

/** Goes inwards for as long as the conditions make one run. */
function readLevels(outer: TSESTree.IfStatement, facts: Facts, limit = Infinity): Level[] {
  const levels: Level[] = [];
  let node: TSESTree.Node | undefined = outer;
  for (; node?.type === 'IfStatement' && !node.alternate; node = soleStatement(node.consequent)) {
    const row = readRow(node.test, '&&', facts);
    const before = levels.at(-1)?.row.slice(-1) ?? [];
    const { length } = runFrom([...before, ...row], 0, '&&', facts);
    if (length > before.length) levels.push({ node, row });
    if (length < before.length + row.length || levels.length === limit) break;
  }
  return levels;
}

/** `if (a) a.m();` */
function readCall(levels: Level[], facts: Facts): Guard | undefined {
  const [outer, inner] = [levels[0]?.node, levels.at(-1)?.node];
  const expression = inner && soleExpression(inner);
  if (!outer || !expression) return undefined;
  const use = readOperand(expression, facts);
  const tests = levels.flatMap(({ row }) => row);
  const isProtected = runFrom([...tests, use], 0, '&&', facts).length > tests.length;
  if (!isProtected || use.operators.length > 0 || !use.steps.at(-1)?.isCall) return undefined;
  if (tests.at(-1)?.steps.length === use.steps.length) return undefined;

  const chain = testedChain(tests, '&&', use, facts, () => undefined);
  return (
    chain && {
      ...chain,
      ...asStatement(outer, inner, expression, facts),
      idiom: 'ifCall',
    }
  );
}

/** `if (a) { if (a.b) { … } }` */
function readNested(levels: Level[], facts: Facts): Guard | undefined {
  const operands = levels.flatMap(({ row }) => row);
  const run = replaceable(runFrom(operands, 0, '&&', facts), '&&', facts);
  const [outer] = levels;
  const inner = levels.find(({ row }) => row.some((operand) => operand === run.at(-1)));
  const guard = inner !== outer && inner?.row[0] && runGuard(run, inner.row[0].first, '&&', facts);
  if (!outer || !inner || !guard) return undefined;
  return {
    ...guard,
    idiom: 'nestedIfs',
    loc: { start: outer.node.loc.start, end: guard.loc.end },
    observe: (outcome) => observe(outcome, inner.node.test, facts.sourceCode),
    place: (code) => guard.place(code).map((edit) => liftStatement(facts.sourceCode, outer.node, inner.node, edit)),
  };
}

/** `if (a == null) a = x;` */
function readAssignment(node: TSESTree.IfStatement, facts: Facts): Guard | undefined {
  const expression = soleExpression(node);
  if (expression?.type !== 'AssignmentExpression' || expression.operator !== '=') return undefined;
  const target = readOperand(expression.left, facts);
  const { tests = [], connective = '||' } = readCondition(node.test, false, target, facts) ?? {};
  const testsTarget = ({ steps }: Operand): boolean =>
    steps.length === target.steps.length && !steps.some(({ optional }) => optional);
  if (!tests.every(testsTarget)) return undefined;

  // Assigning is an effect even where the value is a constant, so it must never compare equal to doing nothing.
  const fallback = { ...fallbackOf(expression.right, facts), value: FALLBACK } as const;
  const chain = testedChain(tests, connective, target, facts, () => FALLBACK);
  return (
    chain && {
      ...chain,
      ...asStatement(node, node, expression, facts),
      idiom: 'defaultAssignment',
      assigns: true,
      fallbacks: [fallback],
      caveat:
        hostOf(facts.context.filename) === 'svelte'
          ? 'Svelte may take ??= for a change even when it assigns nothing'
          : chain.caveat,
      onlyIfExact: tests.some((test) => testsTruthiness(test, connective)),
    }
  );
}

function soleExpression({ consequent }: TSESTree.IfStatement): TSESTree.Expression | undefined {
  const statement = soleStatement(consequent);
  return statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
}

/** What the idioms share in which one expression statement takes the place of the `if`s. */
function asStatement(
  outer: TSESTree.IfStatement,
  inner: TSESTree.IfStatement,
  expression: TSESTree.Expression,
  { sourceCode }: Facts,
): Pick<Guard, 'loc' | 'narrowsUntil' | 'observe' | 'place'> {
  // After an `else`, braces stay.
  const kept = isInStatementList(outer) ? expression.parent : inner.consequent;
  return {
    loc: { start: outer.loc.start, end: expression.loc.end },
    narrowsUntil: outer.range[1],
    observe: (outcome) => observe(outcome, expression, sourceCode),
    place: (code: Code): Edit[] => [
      liftStatement(sourceCode, outer, kept, replaceExpression(sourceCode, expression, code)),
    ],
  };
}
