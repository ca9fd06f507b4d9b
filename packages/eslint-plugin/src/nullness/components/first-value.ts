// Works out an expression for a component that has only just started.
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '../../ast/functions';
import { rootOfMembers } from '../../ast/links';
import { staticName } from '../../ast/static-name';
import { entriesOf } from '../../ast/vue-options';
import { unwrap } from '../../ast/wrappers';
import type { FileSyntax } from '../syntax/file-syntax';
import { memoized } from '../syntax/memo';
import { homeOf, MOUNTED, type Moment } from './moments';
import { keyOfPath } from './paths';
import { optionsAround, stateAt, type State } from './state';
import { earliest, writesOf } from './writes';

type Node = TSESTree.Node;

export interface FirstValue {
  /** A primitive, or the node of an object or array literal. */
  readonly value: unknown;
  /** The state that it comes from, and the path of that. */
  readonly state?: State;
  readonly key?: string;
  /** It is a member that the state's first value lacks. */
  readonly isMissing?: boolean;
}

export interface Asking {
  readonly file: FileSyntax;
  readonly moment: Moment;
  /** How many more steps may be taken. */
  fuel: number;
}

/** Nothing if it is not known. A prop is taken to be left out only if `leavesOut`. */
export function firstValue(asking: Asking, written: Node, leavesOut: boolean): FirstValue | undefined {
  const node = unwrap(written);
  const { file } = asking;
  const of = (inner: Node): FirstValue | undefined => firstValue(asking, inner, leavesOut);
  if (asking.fuel-- <= 0) return undefined;
  if (file.origins.isNilLiteral(node)) return { value: node.type === 'Literal' ? null : undefined };
  switch (node.type) {
    case 'Literal':
      return { value: node.value };
    case 'ArrayExpression':
    case 'ObjectExpression':
      return { value: node };
    case 'JSXExpressionContainer':
      return of(node.expression);
    case 'UnaryExpression': {
      const operand = node.operator === '!' ? of(node.argument) : undefined;
      return operand && { value: !operand.value };
    }
    case 'ConditionalExpression': {
      const test = of(node.test);
      return test && because(test, of(test.value ? node.consequent : node.alternate));
    }
    case 'LogicalExpression': {
      const left = of(node.left);
      if (!left) return undefined;
      const goesOn = node.operator === '??' ? left.value == null : Boolean(left.value) === (node.operator === '&&');
      return goesOn ? because(left, of(node.right)) : left;
    }
    case 'BinaryExpression':
      return compare(node.operator, of(node.left), of(node.right));
    case 'Identifier':
    case 'MemberExpression':
      return read(asking, node, leavesOut);
    default:
      return undefined;
  }
}

/** The `null` of `user ? user.name : null` comes from `user`. */
function because(test: FirstValue, result: FirstValue | undefined): FirstValue | undefined {
  return result && !result.state && result.value == null && test.value == null
    ? { ...test, value: result.value }
    : result;
}

function compare(operator: string, a: FirstValue | undefined, b: FirstValue | undefined): FirstValue | undefined {
  if (!a || !b) return undefined;
  const [left, right] = [a.value, b.value] as [number, number];
  const isLooselySame = left === right || (left == null && right == null);
  const results: Record<string, boolean> = {
    '===': left === right,
    '!==': left !== right,
    '==': isLooselySame,
    '!=': !isLooselySame,
  };
  if (typeof left === 'number' && typeof right === 'number') {
    Object.assign(results, { '<': left < right, '<=': left <= right, '>': left > right, '>=': left >= right });
  }
  return operator in results ? { value: results[operator] } : undefined;
}

function read(
  asking: Asking,
  node: TSESTree.Identifier | TSESTree.MemberExpression,
  leavesOut: boolean,
): FirstValue | undefined {
  const state = stateAt(asking.file, node);
  if (state?.sort === 'computed') return resultOf(asking, state.node, leavesOut);
  const found = state
    ? initialOf(asking, state, leavesOut)
    : node.type === 'MemberExpression'
      ? memberOf(asking, node, leavesOut)
      : undefined;
  const key = found && keyOfPath(asking.file, node);
  if (!found || key === undefined) return undefined;
  // A computed member may stand for the state, so both paths count.
  const own = found.key === undefined ? key : found.key;
  return [key, own].some((one) => firstWrite(asking.file, one) <= asking.moment) ? undefined : { ...found, key: own };
}

function initialOf(
  asking: Asking,
  state: Exclude<State, { sort: 'computed' }>,
  leavesOut: boolean,
): FirstValue | undefined {
  const { file, moment } = asking;
  if (state.sort === 'prop' && (!leavesOut || state.leftOut === 'never')) return undefined;
  const element = state.sort === 'prop' ? undefined : state.element;
  const mayBeElement =
    element !== undefined && (!file.template || file.template.refs.has(element) || file.template.refs.has('*'));
  if (moment >= MOUNTED && (mayBeElement || state.sort === 'element')) return undefined;
  if (state.sort === 'element') return { value: state.node.type === 'CallExpression' ? null : undefined, state };
  if (isGivenByRouter(file, state.node)) return undefined;
  const first = state.initial ? firstValue(asking, state.initial, false) : { value: undefined };
  return first && { value: first.value, state };
}

/** Nuxt puts what `asyncData` gives over `data` before the first render. */
function isGivenByRouter(file: FileSyntax, node: Node): boolean {
  const name = node.type === 'Property' ? staticName(node) : undefined;
  const loader = name === undefined ? undefined : entriesOf(optionsAround(homeOf(node))).get('asyncData');
  const text = loader && file.sourceCode.getText(loader);
  return text !== undefined && (text.includes(name ?? '') || !/\breturn\s*\{/.test(text) || text.includes('...'));
}

function memberOf(asking: Asking, node: TSESTree.MemberExpression, leavesOut: boolean): FirstValue | undefined {
  const object = firstValue(asking, node.object, leavesOut);
  const name = staticName(node);
  if (!object?.state || name === undefined) return undefined;
  // `user?.name` is undefined while `user` is nil. `user.name` has no value.
  if (object.value == null) return isAfterOptionalLink(node) ? { ...object, value: undefined } : undefined;
  const from = { state: object.state, key: `${object.key}${name}.` };
  if (typeof object.value === 'string') return name === 'length' ? { ...from, value: object.value.length } : undefined;
  const literal = object.value as Node;
  if (literal.type === 'ArrayExpression' && literal.elements.length === 0) {
    if (name === 'length') return { ...from, value: 0 };
    return /^\d+$/.test(name) ? { ...from, value: undefined, isMissing: true } : undefined;
  }
  const entries = entriesOf(literal);
  if (literal.type !== 'ObjectExpression' || literal.properties.length > entries.size || name in {}) return undefined;
  const entry = entries.get(name);
  if (!entry) return { ...from, value: undefined, isMissing: true };
  const first = firstValue(asking, entry, false);
  return (
    first && {
      ...from,
      value: first.value,
      ...(first.value == null &&
        object.state.sort === 'data' && { state: { ...object.state, node: entry.parent ?? entry } }),
    }
  );
}

export function isAfterOptionalLink(node: Node): boolean {
  let link = node;
  while (link.type === 'MemberExpression' && !link.optional) link = link.object;
  return link.type === 'MemberExpression';
}

/** Follows `if (!user) return null; return user.name;`, and no more than that. */
function resultOf(asking: Asking, node: Node, leavesOut: boolean): FirstValue | undefined {
  const body = isFunction(node) ? node.body : node;
  if (body.type !== 'BlockStatement') return firstValue(asking, body, leavesOut);
  for (const statement of body.body) {
    const test = statement.type === 'IfStatement' && firstValue(asking, statement.test, leavesOut);
    if (statement.type === 'VariableDeclaration' || (test && !test.value && !statement.alternate)) continue;
    const branch = test && test.value ? statement.consequent : statement;
    const only = branch.type === 'BlockStatement' && branch.body.length === 1 ? branch.body[0] : branch;
    if (only?.type !== 'ReturnStatement') return undefined;
    const result = only.argument ? firstValue(asking, only.argument, leavesOut) : { value: undefined };
    const tested =
      test && statement.test.type === 'UnaryExpression' && firstValue(asking, statement.test.argument, leavesOut);
    return tested ? because(tested, result) : result;
  }
  return undefined;
}

const firstWrite = memoized((file: FileSyntax, key: string): number =>
  writesOf(file, key).reduce((first, place) => Math.min(first, earliest(file, place, ownerOf(file, place))), Infinity),
);

/** The function that declares the variable at the root of a path: `setup` or a composable. */
export function ownerOf(file: FileSyntax, path: Node): Node | undefined {
  const root = rootOfMembers(path);
  return root.type === 'Identifier' && file.origins.of(root).type !== 'ThisExpression'
    ? file.bindings.of(root).owner
    : undefined;
}
