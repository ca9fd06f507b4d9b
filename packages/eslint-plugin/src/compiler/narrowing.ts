// What TypeScript and Flow work out from the syntax alone. It is less than the analysis proves: they do not follow
// correlated conditions, copies of a tested value, or what a function really returns.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { selfAndAncestors } from '../ast/ancestors';
import { readChain, type Chain } from '../ast/chain';
import { isFunction } from '../ast/functions';
import { encloses, isLoop, oneOf } from '../ast/node-types';
import { variableOf } from '../ast/variables';
import { isSameChain, writesTo } from '../guards/occurrences';
import { NIL, type Kinds } from '../nullness';
import { ruledOut, type Question } from './ruled-out';

/** A piece of code that has run whenever some later place is reached, and the nils that it rules out. */
type Fact = readonly [source: TSESTree.Node, kinds: Kinds];

/** Whether an assigned expression is known not to be nil. */
type ValueTest = (value: TSESTree.Node) => boolean;

const isJump = oneOf('BreakStatement', 'ContinueStatement', 'ReturnStatement', 'ThrowStatement');

const HOISTED_OR_DEFERRED: ReadonlySet<string> = new Set([
  'ClassBody',
  'ComponentDeclaration',
  'FunctionDeclaration',
  'HookDeclaration',
]);

/** Whether a test around the chain, an early exit above it or an assignment names it and rules out nil. */
export function isNarrowed(
  node: TSESTree.Node,
  sourceCode: TSESLint.SourceCode,
  isValue: ValueTest,
  guarded?: TSESTree.Node,
): boolean {
  const chain = readChain(node, sourceCode);
  const question = { chain, sourceCode, guarded, isValue };
  const writes = writesTo(node, sourceCode);
  let known: Kinds = 0;
  // A write further down a loop comes round to the node again.
  let horizon = node.range[0];
  for (const inner of selfAndAncestors(node)) {
    if (startsAfresh(inner, chain, sourceCode)) return false;
    if (isLoop(inner)) horizon = inner.range[1];
    for (const [source, kinds] of factsBefore(inner, question)) {
      const isUndone = (write: TSESTree.Node): boolean =>
        write.range[0] >= source.range[1] && write.range[0] < horizon && !isAssignedFrom(write, node, horizon);
      if (kinds && !writes.some(isUndone)) known |= kinds;
      if (known === NIL) return true;
    }
  }
  return false;
}

/** In `a = a.next`, the read comes before the write. */
function isAssignedFrom({ parent }: TSESTree.Node, node: TSESTree.Node, horizon: number): boolean {
  return horizon === node.range[0] && parent?.type === 'AssignmentExpression' && parent.range[1] >= node.range[1];
}

/** Narrowing reaches into a function expression for a variable that is never assigned, and into nothing else. */
function startsAfresh(node: TSESTree.Node, { root, links }: Chain, sourceCode: TSESLint.SourceCode): boolean {
  if (HOISTED_OR_DEFERRED.has(node.type)) return true;
  if (!isFunction(node)) return false;
  const variable = root.type === 'Identifier' && links.length === 0 ? variableOf(root, sourceCode) : undefined;
  const definition = variable?.defs[0];
  // Flow and older versions of TypeScript take a method for a declaration.
  if (!variable || (node.parent.type === 'Property' && (node.parent.method || node.parent.kind !== 'init')))
    return true;
  if (definition?.type === 'Variable') return definition.parent?.kind !== 'const';
  return definition?.type !== 'Parameter' || variable.references.some((one) => one.isWrite() && !one.init);
}

function* factsBefore(node: TSESTree.Node, question: Question & { isValue: ValueTest }): Generator<Fact> {
  const { parent } = node;
  const tested = (test: TSESTree.Node, truth: boolean): Fact => [test, ruledOut(test, truth, question)];
  switch (parent?.type) {
    case 'LogicalExpression':
      if (parent.right === node && parent.operator !== '??') yield tested(parent.left, parent.operator === '&&');
      return;
    case 'ConditionalExpression':
    case 'IfStatement':
      if (parent.test !== node) yield tested(parent.test, parent.consequent === node);
      return;
    case 'ForStatement':
    case 'WhileStatement':
      if (parent.test && parent.body === node) yield tested(parent.test, true);
      return;
    default: {
      const list = statementsOf(parent);
      for (let at = list.indexOf(node) - 1, earlier; (earlier = list[at]); at--) {
        yield [earlier, afterStatement(earlier, question)];
      }
    }
  }
}

function statementsOf(node: TSESTree.Node | undefined): readonly TSESTree.Node[] {
  if (node?.type === 'SwitchCase') return node.consequent;
  return node && 'body' in node && Array.isArray(node.body) ? node.body : [];
}

/** `if (!a) return;`, `if (!a) a = [];`, `a ??= [];` and `const a: T | null = [];` */
function afterStatement(node: TSESTree.Node, question: Question & { isValue: ValueTest }): Kinds {
  const { chain, sourceCode, isValue } = question;
  const assigns = (target: TSESTree.Node, value: TSESTree.Node | null): Kinds =>
    value && isSameChain(chain, readChain(target, sourceCode), sourceCode) && isValue(value) ? NIL : 0;
  const after = (inner: TSESTree.Node | null | undefined): Kinds => (inner ? afterStatement(inner, question) : 0);
  switch (node.type) {
    case 'IfStatement': {
      const branch = (body: TSESTree.Node | null, truth: boolean): Kinds => {
        const kinds = ruledOut(node.test, truth, question);
        const isUndone = kinds && body && writesTo(chain.node, sourceCode).some((write) => encloses(body, write));
        return after(body) | (isUndone ? 0 : kinds);
      };
      return branch(node.consequent, true) & branch(node.alternate, false);
    }
    case 'BlockStatement':
      return after(node.body.at(-1));
    case 'ExpressionStatement':
      return after(node.expression);
    case 'AssignmentExpression':
      return ['=', '??=', '||='].includes(node.operator) ? assigns(node.left, node.right) : 0;
    case 'VariableDeclaration':
      return node.declarations.reduce((sum, { id, init }) => sum | assigns(id, init), 0);
    default:
      // Nothing comes after a jump, so anything holds there.
      return isJump(node) ? NIL : 0;
  }
}
