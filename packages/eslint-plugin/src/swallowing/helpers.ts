import type { TSESTree } from '@typescript-eslint/utils';
import { literalOf } from '../ast/constant';
import { isFunction, type FunctionNode } from '../ast/functions';
import { importedAs, lodashFunction } from '../ast/imported';
import { initialValueOf } from '../ast/initial-value';
import { dottedName, lastName } from '../ast/names';
import { variableOf } from '../ast/variables';
import { unwrap } from '../ast/wrappers';
import type { Facts } from '../guards/facts';
import { readHandler } from './handler';
import { readRisks } from './risks';

/** A function that calls one of its arguments and drops whatever that throws. */
export interface Helper {
  /** Which argument it calls. */
  index: number;
  /** What a call gives after an error: an expression, `undefined` as no node, or nothing where that is not plain. */
  fallbackOf(call: TSESTree.CallExpression): { node?: TSESTree.Node | undefined } | undefined;
}

/** The helpers that a file defines, imports from lodash, or is told of in an option. */
export class Helpers {
  /** By function, and for methods by name too. */
  private readonly defined = new Map<TSESTree.Node | string, Helper>();

  constructor(
    tries: readonly TSESTree.TryStatement[],
    private readonly listed: readonly string[],
    private readonly facts: Facts,
  ) {
    for (const node of tries) {
      const owner = node.parent.parent;
      const helper = owner && isFunction(owner) ? readHelper(owner, node, facts) : undefined;
      if (!owner || !helper) continue;
      this.defined.set(owner, helper);
      const holder = owner.parent;
      const name = holder && ('key' in holder ? holder.key : 'left' in holder && holder.left);
      if (name) this.defined.set(name.type === 'PrivateIdentifier' ? name.name : lastName(name), helper);
    }
  }

  calledBy({ callee }: TSESTree.CallExpression): Helper | undefined {
    const { sourceCode } = this.facts;
    const name = dottedName(callee);
    if (name !== undefined && this.listed.some((one) => name === one || name.endsWith(`.${one}`))) return LISTED;
    if (lodashFunction(importedAs(callee, sourceCode)) === 'attempt') return ATTEMPT;
    const inner = unwrap(callee);
    return this.defined.get(
      inner.type === 'MemberExpression' ? lastName(inner) : (initialValueOf(inner, sourceCode) ?? inner),
    );
  }
}

/** lodash's `attempt` gives the error itself. */
const ATTEMPT: Helper = { index: 0, fallbackOf: () => undefined };

const LISTED: Helper = { index: 0, fallbackOf: ({ arguments: [, node] }) => ({ node }) };

function readHelper(owner: FunctionNode, node: TSESTree.TryStatement, facts: Facts): Helper | undefined {
  const { sourceCode } = facts;
  const swallowing = node.handler && readHandler(node.handler, sourceCode);
  if (!swallowing || node.parent.type !== 'BlockStatement') return undefined;
  const parameterIndex = (part: TSESTree.Node | undefined): number => {
    const name = part?.type === 'Identifier' ? variableOf(part, sourceCode)?.identifiers[0] : undefined;
    return owner.params.findIndex((one) => (one.type === 'AssignmentPattern' ? one.left : one) === name);
  };

  const [call, ...others] = readRisks([node.block], facts).failures.filter(({ type }) => type !== 'AwaitExpression');
  const index = call?.type === 'CallExpression' && others.length === 0 ? parameterIndex(calledFunction(call)) : -1;
  if (!call || index === -1) return undefined;

  // Only a helper that does nothing else can be replaced by the chain.
  const [first, ...after] = node.parent.body;
  const [exit, ...more] = [...swallowing.path, ...after];
  const returnsCall = call.parent?.type === 'ReturnStatement' && node.block.body.length === 1;
  const isPlain = first === node && returnsCall && !node.finalizer && !owner.async && more.length === 0;
  if (!isPlain || (exit && exit.type !== 'ReturnStatement')) return { index, fallbackOf: () => undefined };

  const result = exit?.argument ?? undefined;
  const position = parameterIndex(result);
  const parameter = owner.params[position];
  const otherwise = parameter ? (parameter.type === 'AssignmentPattern' ? parameter.right : undefined) : result;
  return {
    index,
    fallbackOf({ arguments: { [position]: given } }) {
      // A default parameter also stands in for a written `undefined`.
      if (given && dottedName(given) !== 'undefined') return { node: given };
      return !otherwise || meansTheSameAnywhere(otherwise, facts) ? { node: otherwise } : undefined;
    },
  };
}

/** `fn` in `fn()`, `fn.call(this)` and `fn.apply(this)`. */
function calledFunction(call: TSESTree.CallExpression): TSESTree.Node {
  const callee = unwrap(call.callee);
  return callee.type === 'MemberExpression' && /^(?:call|apply)$/.test(lastName(callee)) ? callee.object : callee;
}

function meansTheSameAnywhere(node: TSESTree.Node, { sourceCode }: Facts): boolean {
  return literalOf(node, sourceCode) !== undefined || /^(?:\[\s*\]|\{\s*\})$/.test(sourceCode.getText(node));
}
