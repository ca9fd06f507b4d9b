// Most guards are on a value that nothing before them makes, tests or uses. The syntax shows that, and spares the engine
// a run. It errs on the side of a run too many.
import type { TSESTree } from '@typescript-eslint/utils';
import { isLink, nextLink, subjectOf } from '../../ast/links';
import { lastName } from '../../ast/names';
import { staticName } from '../../ast/static-name';
import { unwrap } from '../../ast/wrappers';
import { ALWAYS_THERE, GLOBAL_RESULTS, PRIMITIVE_MEMBERS, METHOD_RESULTS } from '../models/results';
import { calleeName } from './callee';
import type { FileSyntax } from './file-syntax';
import { groupBy } from './group-by';
import { keyOf } from './keys';
import { membersNamed } from './members';
import { memoizedInFile } from './memo';
import { mayComeBefore, mayProveAssigned, mayProveAt } from './proving';

type Node = TSESTree.Node;

/** How many parts and assignments a value is followed through. */
const ROOM = 6;
/** With more mentions of a variable, the engine is the quicker way. */
const MENTION_LIMIT = 100;

/** Whether the engine could prove that the expression is not nil. */
export function mayBeProved(file: FileSyntax, expression: Node, room = ROOM): boolean {
  const node = unwrap(expression);
  if (room === 0) return true;
  const may = (part: Node): boolean => mayBeProved(file, part, room - 1);
  switch (node.type) {
    case 'AwaitExpression':
    case 'YieldExpression':
    case 'TaggedTemplateExpression':
      return false;
    case 'LogicalExpression':
      return may(node.right) || may(node.left);
    case 'ConditionalExpression':
      return may(node.consequent) || may(node.alternate);
    case 'Identifier':
      return mayBeGivenProved(file, node, room) || mayBeShown(file, node, keyOf(node, file.sourceCode), room);
    case 'MemberExpression':
      if (lastName(node) === 'length' && may(node.object)) return true;
      return mayBeShown(file, node, keyOf(node, file.sourceCode), room);
    case 'CallExpression': {
      if (GLOBAL_RESULTS.has(calleeName(node)) || file.localFunction(node.callee)) return true;
      const callee = unwrap(node.callee);
      const isModelled = PRIMITIVE_MEMBERS.has(lastName(callee)) || METHOD_RESULTS.array.has(lastName(callee));
      if (isModelled && callee.type === 'MemberExpression' && may(callee.object)) return true;
      return mayBeShown(file, node, keyOf(node, file.sourceCode), room);
    }
    default:
      return !file.origins.isNilLiteral(node);
  }
}

function mayBeGivenProved(file: FileSyntax, name: TSESTree.Identifier, room: number): boolean {
  const { definition, writes, isConstant } = file.bindings.of(name);
  if (!definition) return ALWAYS_THERE.has(name.name) || name.name === 'NaN' || name.name === 'Infinity';
  if (definition.type === 'ImportBinding') return definition.node.type === 'ImportNamespaceSpecifier';
  if (definition.type !== 'Variable' && definition.type !== 'Parameter') return definition.type !== 'CatchClause';
  if (definition.name.parent.type === 'RestElement' || writes.length > ROOM) return true;
  return writes.some(({ identifier, writeExpr }) => {
    if (!isConstant && !mayComeBefore(identifier, name)) return false;
    const { parent } = identifier;
    if (!writeExpr || (parent.type === 'AssignmentExpression' && parent.operator !== '=')) return true;
    if (writeExpr.parent?.type === 'ForInStatement') return true;
    if (parent.type === 'VariableDeclarator' && !parent.init) return false;
    if (parent.type === 'VariableDeclarator' || parent.type === 'AssignmentExpression')
      return mayBeProved(file, writeExpr, room - 1);
    // A default leaves null in, so it proves nothing by itself.
    const part = parent.type === 'AssignmentPattern' ? parent.parent : parent;
    if (part.type !== 'Property') return false;
    const owner = keyOf(writeExpr, file.sourceCode);
    return owner !== undefined && mayBeShown(file, writeExpr, `${owner}.${staticName(part)}`, room);
  });
}

/** Whether a mention of a path before this one may prove it. `place` is the path, or the object that has it. */
function mayBeShown(file: FileSyntax, place: Node, key: string | undefined, room: number): boolean {
  if (key === undefined) return false;
  const starts = startsOf(file, place, key);
  if (!starts || starts.length > MENTION_LIMIT) return true;
  return starts.some((start) => {
    for (let mention: Node | undefined = start; mention; mention = nextLink(mention)) {
      const written = keyOf(mention, file.sourceCode);
      if (written === undefined || !key.startsWith(written)) return false;
      const given = valueGivenTo(mention);
      if (given && !isVariable(written) && !mayComeBefore(mention, place)) return false;
      if (written === key) {
        if (!given) return mayProveAt(file, mention, place);
        return mayProveAssigned(file, mention, place) || (!isVariable(key) && mayBeProved(file, given, room - 1));
      }
      // `shop = { owner: {} }` proves `shop.owner`.
      const name = given && /^\.([^.[(]+)$/.exec(key.slice(written.length))?.[1];
      if (name && file.sourceCode.getText(given).includes(name)) return true;
    }
    return false;
  });
}

function isVariable(key: string): boolean {
  return !/[.[(]/.test(key);
}

/** Every mention of the variable that a path starts with, or of its first member of `this`. */
function startsOf(file: FileSyntax, path: Node, key: string): readonly Node[] | undefined {
  let root = unwrap(path);
  while (isLink(root)) root = unwrap(subjectOf(root));
  if (root.type === 'ThisExpression') {
    const field = /^this\.([^.[(]+)/.exec(key)?.[1];
    return field === undefined ? undefined : membersNamed(file, field);
  }
  if (root.type !== 'Identifier') return undefined;
  const { variable } = file.bindings.of(root);
  return variable?.references.map(({ identifier }) => identifier) ?? namesIn(file).get(root.name);
}

const namesIn = memoizedInFile(({ outline }: FileSyntax) => groupBy(outline.names, ({ name }) => name));

function valueGivenTo(target: Node): Node | null | undefined {
  const { parent } = target;
  if (parent?.type === 'VariableDeclarator') return parent.id === target ? parent.init : undefined;
  return parent?.type === 'AssignmentExpression' && parent.operator === '=' && parent.left === target
    ? parent.right
    : undefined;
}
