import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '../ast/functions';
import { nextLink } from '../ast/links';
import { lastName } from '../ast/names';
import { walk } from '../ast/walk';
import { withWrappers } from '../ast/wrappers';
import type { Facts } from '../guards/facts';
import { macroUses } from '../macro';
import { harmlessCall, isHarmlessConstruction, throwsOtherErrors } from './calls';
import { isGuardedByHost, mayBeUndeclared } from './host';
import { breakAt, type Break } from './breaks';

/** What can go wrong in a stretch of code. */
export interface Risks {
  /** The places where a chain can break, in source order. It takes a run of the analysis, so look at `failures` first. */
  readonly findBreaks: () => Break[];
  /** The nodes that are expected to throw for another reason. */
  failures: TSESTree.Node[];
}

export function readRisks(roots: readonly TSESTree.Node[], facts: Facts): Risks {
  const nodes = [...walk(roots, facts.sourceCode, partsThatRun)];
  const region: TSESTree.Range = [roots[0]?.range[0] ?? 0, roots.at(-1)?.range[1] ?? 0];
  return {
    failures: nodes.filter((node) => canFail(node, facts)),
    findBreaks: () => nodes.flatMap((node) => breakAt(node, region, facts) ?? []),
  };
}

/** The children whose errors come out of the node. */
function partsThatRun(node: TSESTree.Node): TSESTree.Node[] | undefined {
  if (isFunction(node)) return withWrappers(node).parent?.type === 'CallExpression' ? [node.body] : [];
  switch (node.type) {
    case 'TryStatement':
      return node.handler ? [node.handler.body, ...(node.finalizer ? [node.finalizer] : [])] : undefined;
    case 'MemberExpression':
      return node.computed ? undefined : [node.object];
    case 'Property':
      return node.computed ? undefined : [node.value];
    case 'UnaryExpression':
      return node.operator === 'typeof' && node.argument.type === 'Identifier' ? [] : undefined;
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
      return [node.expression];
    case 'BreakStatement':
    case 'ContinueStatement':
    case 'TSTypeAnnotation':
    case 'TSTypeParameterInstantiation':
      return [];
    default:
      return undefined;
  }
}

function canFail(node: TSESTree.Node, { sourceCode }: Facts): boolean {
  switch (node.type) {
    case 'CallExpression': {
      const form = macroUses(sourceCode).formOf(node);
      return form ? form !== 'nil' : !harmlessCall(node, sourceCode);
    }
    case 'NewExpression':
      return !isHarmlessConstruction(node, sourceCode);
    case 'Identifier':
      return isGuardedByHost(node, sourceCode) || (isProbed(node) && mayBeUndeclared(node, sourceCode));
    case 'MemberExpression':
      return isGuardedByHost(node, sourceCode);
    case 'ForOfStatement':
      return node.await;
    case 'AwaitExpression':
    case 'ClassDeclaration':
    case 'ClassExpression':
    case 'ImportExpression':
    case 'TaggedTemplateExpression':
    case 'ThrowStatement':
    case 'YieldExpression':
      return true;
    default:
      return false;
  }
}

/** `chrome.runtime.id` asks whether there is a `chrome`. Code that goes deeper than that is after data. */
function isProbed(name: TSESTree.Identifier): boolean {
  let members = 0;
  for (let link = nextLink(name); link && members < 3; link = nextLink(link)) {
    if (link.type !== 'MemberExpression') return members > 0;
    members++;
  }
  return members > 0 && members < 3;
}

/** Whether a handler that drops only TypeErrors may be there for this failure. */
export function mayThrowTypeError(failure: TSESTree.Node, { sourceCode }: Facts): boolean {
  switch (failure.type) {
    case 'CallExpression':
      return !throwsOtherErrors(failure, sourceCode) && (lastName(failure.callee) === 'fetch' || !givesData(failure));
    case 'Identifier':
    case 'MemberExpression':
    case 'AwaitExpression':
      return false;
    default:
      return true;
  }
}

/** Whether a chain goes on from the call, so that the call is where the data comes from. */
function givesData(call: TSESTree.CallExpression): boolean {
  const { parent } = withWrappers(call);
  return nextLink(parent?.type === 'AwaitExpression' ? parent : call)?.type === 'MemberExpression';
}
