// Guesses at what an expression holds, from how the file makes or declares it. None of them is a proof.
import type { TSESTree } from '@typescript-eslint/utils';
import { rootOfMembers } from '../../ast/links';
import { dottedName, lastName } from '../../ast/names';
import { oneOf } from '../../ast/node-types';
import { contains } from '../../ast/walk';
import { unwrap } from '../../ast/wrappers';
import { ERROR_PARAMETER } from '../models/calls';
import { PRIMITIVE_MEMBERS } from '../models/results';
import { callTaking } from './callee';
import type { FileSyntax } from './file-syntax';
import { memoizedInFile } from './memo';

const isPrimitiveType = oneOf('TSStringKeyword', 'TSNumberKeyword', 'TSBooleanKeyword', 'TSBigIntKeyword');
const givesPrimitive = oneOf('TemplateLiteral', 'BinaryExpression', 'UpdateExpression');

/** A string or a number, for which `if (!text)` asks whether it is empty or 0. */
export function holdsPrimitive(file: FileSyntax, expression: TSESTree.Node, hops = 3): boolean {
  const node = file.origins.of(expression);
  if (node.type === 'Literal') return node.raw !== 'null' && !('regex' in node);
  if (givesPrimitive(node)) return true;
  const holds = (part: TSESTree.Node | null | undefined): boolean =>
    !!part && hops > 0 && holdsPrimitive(file, part, hops - 1);
  if (node.type === 'ConditionalExpression') return holds(node.consequent) && holds(node.alternate);
  if (node.type === 'LogicalExpression') return node.operator !== '&&' && holds(node.right);
  if (node.type === 'Identifier') {
    const { definition, writes } = file.bindings.of(node);
    if (definition?.type === 'Parameter') return isDeclaredPrimitive(definition.name);
    const given = writes.slice(0, 8).map(({ writeExpr }) => writeExpr);
    return (
      isDeclaredPrimitive(definition?.name) ||
      (given.some(holds) && !given.some((one) => one && file.origins.isNilLiteral(one)))
    );
  }
  const member = node.type === 'CallExpression' ? node.callee : node;
  const isInChain = node.parent?.type === 'ChainExpression';
  return member.type === 'MemberExpression' && PRIMITIVE_MEMBERS.has(lastName(member)) && !isInChain;
}

function isDeclaredPrimitive(name: TSESTree.Node | undefined): boolean {
  if (name?.type !== 'Identifier' || name.optional) return false;
  if (name.typeAnnotation) return isPrimitiveType(name.typeAnnotation.typeAnnotation);
  const fallback = name.parent.type === 'AssignmentPattern' ? name.parent.right : undefined;
  return fallback?.type === 'Literal' && fallback.raw !== 'null';
}

const makesObject = oneOf('ObjectExpression', 'ArrayExpression', 'NewExpression');

/** `options = {}`, `given || []`, an import, `this.props`: something that the file shows to be there. */
export function isPlainlyThere(file: FileSyntax, expression: TSESTree.Node): boolean {
  const written = unwrap(expression);
  if (/^this\.(?:props|state|\$\w+)$/.test(dottedName(written) ?? '')) return true;
  if (written.type !== 'Identifier') return false;
  const { definition, writes } = file.bindings.of(written);
  if (definition?.type === 'ImportBinding') return true;
  if (writes.length > 1) return false;
  const parent = definition?.name.parent;
  const value = parent?.type === 'AssignmentPattern' ? parent.right : file.origins.of(written);
  return makesObject(value.type === 'LogicalExpression' && value.operator !== '&&' ? value.right : value);
}

/** A parameter, or a part of one, of any function around. */
export function isParameter(
  { bindings }: FileSyntax,
  node: TSESTree.Node | null | undefined,
): node is TSESTree.Identifier {
  return node?.type === 'Identifier' && bindings.of(node).definition?.type === 'Parameter';
}

/** What a `catch` or a failure's callback gets, which is hardly ever nil. */
export function isError({ bindings }: FileSyntax, node: TSESTree.Node): boolean {
  if (node.type !== 'Identifier') return false;
  const type = bindings.of(node).definition?.type;
  return type === 'CatchClause' || (type === 'Parameter' && ERROR_PARAMETER.test(node.name));
}

const REQUEST_WORD = /\b(?:req|request|ctx)[?!]?\s*[.[]['"\s]*(?:params|query|body|headers|cookies|url|path)\b/;

/** Whether anything in the file may be from a request. */
export const readsRequest = memoizedInFile(({ sourceCode }: FileSyntax) => REQUEST_WORD.test(sourceCode.text));

const REQUEST_PART = /(?:^|\.)(?:req|request|ctx)\.(?:params|query|body|headers|cookies|url|path)\b/;

/** `req.params.id`, a copy of it, or an expression with it as a part: a value that any client may choose. */
export function isFromRequest(file: FileSyntax, expression: TSESTree.Node, hops = 2): boolean {
  if (!readsRequest(file)) return false;
  return contains([expression], file.sourceCode, (node) => {
    if (node.type === 'MemberExpression') return REQUEST_PART.test(dottedName(node) ?? '');
    const definition = node.type === 'Identifier' && hops > 0 ? file.bindings.of(node).definition : undefined;
    const init = definition?.type === 'Variable' ? definition.node.init : null;
    return init !== null && init.type !== 'AwaitExpression' && isFromRequest(file, init, hops - 1);
  });
}

/** A parameter or a member of one, or a part of a request. A callback gets only what it was set up for. */
export function isFromCaller(file: FileSyntax, expression: TSESTree.Node): boolean {
  const root = rootOfMembers(expression);
  const definition = root.type === 'Identifier' ? file.bindings.of(root).definition : undefined;
  if (definition?.type === 'Parameter' && !callTaking(definition.node)) return true;
  return file.bindings.isGlobal(expression) || isFromRequest(file, expression);
}
