import type { TSESTree } from '@typescript-eslint/utils';
import { valueOfAttribute } from '../../ast/attribute';
import { childrenOf } from '../../ast/children';
import { oneOf } from '../../ast/node-types';
import { staticName } from '../../ast/static-name';
import { isWrapper } from '../../ast/wrappers';
import { isJsxInert, isPlainElement } from '../../sight/jsx';
import { isUnknownExpression } from '../../sight/unknown-syntax';
import { ALWAYS_THERE } from '../models/results';
import * as kinds from '../state/kinds';
import { DEAD } from '../state/store';
import { created, doubted, UNKNOWN, valueOf, withDoubt, type Value } from '../state/value';
import { THIS } from '../syntax/bindings';
import type { Operand } from '../view/view';
import { evaluateAssignment, overwrite } from './assignments';
import { evaluateChain } from './chains';
import { isComparison } from './comparisons';
import { evaluateFork } from './conditions';
import type { Frame } from './frame';
import { trust, use } from './narrowing';
import { convert, evaluateArithmetic, evaluateUnary, propagated } from './operators';

/** Runs an expression on `frame.store`. */
export function evaluate(frame: Frame, node: TSESTree.Node): Operand {
  frame.file.descend(node);
  const operand = evaluateNode(frame, node);
  frame.file.ascend();
  observe(frame, node, operand.value);
  return operand;
}

export function observe(frame: Frame, node: TSESTree.Node, value: Value): void {
  if (frame.store !== DEAD) frame.observed?.set(node, value);
}

function evaluateNode(frame: Frame, node: TSESTree.Node): Operand {
  switch (node.type) {
    case 'Identifier':
      return readVariable(frame, node);
    case 'ThisExpression':
      return frame.operand(node, frame.read(frame.paths.root(THIS)) ?? UNKNOWN, frame.paths.root(THIS));
    case 'MemberExpression':
    case 'CallExpression':
    case 'NewExpression':
    case 'TaggedTemplateExpression':
      return evaluateChain(frame, node);
    case 'AssignmentExpression':
      return propagated(frame, evaluateAssignment(frame, node));
    case 'UpdateExpression': {
      const value = created(node, kinds.NUMBER | kinds.BIGINT);
      overwrite(frame, node.argument, value);
      return propagated(frame, frame.operand(node, value));
    }
    case 'UnaryExpression':
      return node.operator === '!' ? evaluateFork(frame, node) : evaluateUnary(frame, node);
    case 'BinaryExpression':
      if (isUnknownExpression(node)) return evaluateUnknown(frame, node);
      return isComparison(node) ? propagated(frame, evaluateFork(frame, node)) : evaluateArithmetic(frame, node);
    case 'LogicalExpression':
    case 'ConditionalExpression':
      return evaluateFork(frame, node);
    case 'SequenceExpression':
      return node.expressions.reduce((_last, next) => evaluate(frame, next), frame.operand(node, UNKNOWN));
    case 'ObjectExpression':
      return evaluateObject(frame, node);
    case 'ChainExpression':
      return { ...evaluate(frame, node.expression), node };
    case 'TemplateLiteral':
      return propagated(frame, frame.operand(node, valueOfOther(frame, node)));
    default:
      if (isUnknownExpression(node)) return evaluateUnknown(frame, node);
      if (!isWrapper(node)) return frame.operand(node, valueOfOther(frame, node));
      return asserted(frame, node, evaluate(frame, (node as TSESTree.TSAsExpression).expression));
  }
}

function evaluateUnknown(frame: Frame, node: TSESTree.Node): Operand {
  frame.store = frame.store.blank();
  frame.runOtherCode('inner');
  return frame.operand(node, UNKNOWN);
}

function valueOfOther(frame: Frame, node: TSESTree.Node): Value {
  switch (node.type) {
    case 'Literal':
      return valueOfLiteral(frame, node);
    case 'TemplateLiteral':
      for (const part of node.expressions) convert(frame, evaluate(frame, part));
      return created(node, node.quasis.some(({ value }) => value.cooked) ? kinds.TRUTHY : kinds.STRING, 'string');
    case 'ArrayExpression':
      evaluateAll(frame, node.elements);
      return created(node, kinds.TRUTHY, 'array');
    case 'SpreadElement':
      iterate(frame, node, evaluate(frame, node.argument));
      return UNKNOWN;
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      // The last run of a step takes in all others. A replay for a rule may be of any of them.
      if (!frame.observed) frame.captures.set(node, frame.store);
      return created(node, kinds.TRUTHY);
    case 'ClassDeclaration':
    case 'ClassExpression':
      evaluateAll(frame, [
        node.superClass,
        ...node.body.body.map((one) => ('computed' in one && one.computed ? one.key : null)),
      ]);
      frame.runOtherCode('inner');
      return created(node, kinds.TRUTHY);
    case 'JSXElement':
    case 'JSXFragment': {
      const isInert = isJsxInert(frame.file.sourceCode);
      if (!isInert) frame.disturb();
      evaluateAll(frame, childrenOf(node, frame.file.sourceCode));
      if (!isInert) frame.disturb();
      return isInert || isPlainElement(node) ? created(node, kinds.TRUTHY) : UNKNOWN;
    }
    case 'JSXOpeningElement':
      frame.hand({
        node,
        callee: node.name,
        args: node.attributes.map((one) => evaluate(frame, valueOfAttribute(one))),
      });
      return UNKNOWN;
    case 'AwaitExpression': {
      const { doubt } = evaluate(frame, node.argument).value;
      frame.suspend();
      return doubted(doubt);
    }
    case 'YieldExpression': {
      const yielded = node.argument && evaluate(frame, node.argument);
      if (yielded && node.delegate) iterate(frame, node, yielded);
      frame.suspend();
      return UNKNOWN;
    }
    default:
      evaluateAll(frame, childrenOf(node, frame.file.sourceCode));
      return node.type === 'ImportExpression' ? created(node, kinds.TRUTHY) : UNKNOWN;
  }
}

function evaluateAll(frame: Frame, nodes: readonly (TSESTree.Node | null)[]): void {
  for (const node of nodes) if (node) evaluate(frame, node);
}

function valueOfLiteral(frame: Frame, node: TSESTree.Literal): Value {
  if ('regex' in node) return created(node, kinds.TRUTHY);
  if (node.value === null) return writtenNil(frame, node, kinds.NULL);
  return created(node, kinds.kindOf(node.value), typeof node.value === 'string' ? 'string' : undefined);
}

export function writtenNil(frame: Frame, node: TSESTree.Node, nil: kinds.Kinds): Value {
  return valueOf(nil, frame.file.sources.literal(frame, node, nil));
}

const GLOBAL_CONSTANTS = new Map([
  ['undefined', kinds.UNDEFINED],
  ['NaN', kinds.NAN],
  ['Infinity', kinds.TRUTHY],
]);

const isAlwaysDefined = oneOf(
  'FunctionDeclaration',
  'FunctionExpression',
  'ClassDeclaration',
  'ClassExpression',
  'ImportNamespaceSpecifier',
);

function readVariable(frame: Frame, node: TSESTree.Identifier): Operand {
  const binding = frame.file.bindings.of(node);
  const constant = binding.isGlobal ? GLOBAL_CONSTANTS.get(node.name) : undefined;
  if (constant)
    return frame.operand(node, constant & kinds.NIL ? writtenNil(frame, node, constant) : created(node, constant));

  const path = frame.paths.root(binding);
  const { definition } = binding;
  if (binding.isGlobal && ALWAYS_THERE.has(node.name)) return frame.operand(node, created(node, kinds.TRUTHY), path);
  if (binding.isConstant && definition && definition.type !== 'Parameter' && isAlwaysDefined(definition.node)) {
    return frame.operand(node, created(definition.node, kinds.TRUTHY), path);
  }
  const isOuter = !binding.isConstant && binding.owner !== frame.graph.node;
  const known = frame.read(path);
  const isOpen = binding.exposure && !known?.doubt && !known?.proof;
  const doubt = isOpen ? frame.file.sources.componentVariable(frame, node) : undefined;
  if (doubt) return frame.operand(node, doubted(doubt), path);
  const value = known ?? doubted(isOuter ? frame.file.sources.outerVariable(frame, path) : undefined);
  return frame.operand(node, value, path);
}

function evaluateObject(frame: Frame, node: TSESTree.ObjectExpression): Operand {
  const members = new Map<string, Value>();
  for (const property of node.properties) {
    if (property.type === 'SpreadElement') {
      evaluate(frame, property.argument);
      members.clear();
      continue;
    }
    if (property.computed) evaluate(frame, property.key);
    const { value } = evaluate(frame, property.value);
    const name = staticName(property);
    if (name === undefined) members.clear();
    else if (value.proof?.by === 'creation' && property.kind === 'init' && name !== '__proto__')
      members.set(name, value);
    else members.delete(name);
  }
  const object = frame.operand(node, created(node, kinds.TRUTHY));
  object.members = members;
  return object;
}

/** `for…of`, spread or `yield*`, which throw on nil unless `nil.scope` covers them, and may run a generator. */
export function iterate(frame: Frame, node: TSESTree.Node, collection: Operand): void {
  if (!frame.file.macro.takesNilAsEmpty(node)) use(frame, collection);
  if (!collection.value.shape) frame.runOtherCode('elsewhere');
}

/** `a!` and `a as T` change no value, but the author answers for it. Only `!` overrules a test for nil. */
export function asserted(frame: Frame, node: TSESTree.Node, operand: Operand): Operand {
  if (node.type === 'TSSatisfiesExpression' || !operand.value.doubt) return { ...operand, node };
  if (node.type === 'TSNonNullExpression') frame.store = trust(frame, frame.store, operand);
  const isAnswered = node.type === 'TSNonNullExpression' || !operand.value.doubt.cause.isTest;
  return { ...operand, node, value: isAnswered ? withDoubt(operand.value, undefined) : operand.value };
}
