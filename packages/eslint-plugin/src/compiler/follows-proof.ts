import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { readChain } from '../ast/chain';
import { literalOf } from '../ast/constant';
import { initialValueOf } from '../ast/initial-value';
import { dottedName } from '../ast/names';
import { staticName } from '../ast/static-name';
import { isGlobal, variableOf } from '../ast/variables';
import { isWrapper } from '../ast/wrappers';
import type { Nullness } from '../nullness';
import { hasTypeComment, isCast } from './casts';
import { isNarrowed } from './narrowing';
import { hasCast } from './ruled-out';

/** How many variables and operands a value is followed back through. */
const DEPTH_LIMIT = 8;

const NEVER_NIL: ReadonlySet<string> = new Set([
  'ArrayExpression',
  'ArrowFunctionExpression',
  'BinaryExpression',
  'ClassExpression',
  'FunctionExpression',
  'ImportExpression',
  'JSXElement',
  'JSXFragment',
  'NewExpression',
  'ObjectExpression',
  'TemplateLiteral',
  'UpdateExpression',
]);

const BUILT_IN = /^(?:String|Number|Boolean|parse(?:Int|Float)|Math\.\w+|Array\.from|Object\.(?:keys|values|entries))$/;

/** Whether the type checker, too, knows that the expression is not nil, so that the code compiles without its guard. */
export function compilerFollows(node: TSESTree.Node, nullness: Nullness, sourceCode: TSESLint.SourceCode): boolean {
  // `any` is also what typescript-eslint makes of an import that only the project's own compiler resolves.
  if (nullness.declaredKinds(node) !== undefined) return nullness.compilesUnguarded(node) === true;
  return hasNoNilInType(node, sourceCode, 0);
}

function hasNoNilInType(node: TSESTree.Node, sourceCode: TSESLint.SourceCode, depth: number): boolean {
  if (depth > DEPTH_LIMIT || isCast(node) || hasTypeComment(node, sourceCode)) return false;
  const holds = (inner: TSESTree.Node): boolean => hasNoNilInType(inner, sourceCode, depth + 1);
  if (NEVER_NIL.has(node.type) || node.type === 'TSNonNullExpression') return true;
  switch (node.type) {
    case 'Literal':
    case 'UnaryExpression':
      return 'operator' in node ? node.operator !== 'void' : 'regex' in node || node.value !== null;
    case 'LogicalExpression':
      return holds(node.right) && (node.operator !== '&&' || holds(node.left));
    case 'ConditionalExpression':
      return holds(node.consequent) && holds(node.alternate);
    case 'CallExpression':
      return BUILT_IN.test(dottedName(node.callee) ?? '') && isGlobal(readChain(node, sourceCode).root, sourceCode);
    case 'Identifier':
      return (
        !literalOf(node, sourceCode) &&
        (isDeclaredWithValue(node, sourceCode, holds) || isNarrowed(node, sourceCode, holds))
      );
    case 'MemberExpression':
      return isReference(node, sourceCode) && isNarrowed(node, sourceCode, holds);
    default:
      return isWrapper(node) && holds((node as TSESTree.ChainExpression).expression);
  }
}

/** `function f() {}`, `...rest` and `const list = []`. An annotation may add nil to any value. */
function isDeclaredWithValue(
  node: TSESTree.Identifier,
  sourceCode: TSESLint.SourceCode,
  holds: (value: TSESTree.Node) => boolean,
): boolean {
  const definition = variableOf(node, sourceCode)?.defs.findLast(({ type }) => type !== 'Type');
  if (!definition) return false;
  if (definition.type === 'FunctionName' || definition.type === 'ClassName') return true;
  if (definition.node.type === 'ImportNamespaceSpecifier' || definition.name.parent.type === 'RestElement') return true;
  if (definition.node.type !== 'VariableDeclarator' || !initialValueOf(node, sourceCode)) return false;
  const { id, init, parent } = definition.node;
  const statement = parent.parent.type === 'ExportNamedDeclaration' ? parent.parent : parent;
  const isAnnotated = Boolean(id.typeAnnotation) || [id, statement].some((one) => hasTypeComment(one, sourceCode));
  return init !== null && !isAnnotated && holds(init);
}

/** `a.b` and `a[0]` are narrowed. `a().b` is not, and `a[key]` only by recent versions. */
function isReference(node: TSESTree.Node, sourceCode: TSESLint.SourceCode): boolean {
  const chain = readChain(node, sourceCode);
  const isNamed = (link: TSESTree.Node): boolean =>
    link.type === 'MemberExpression' && (!link.computed || staticName(link) !== undefined);
  return chain.links.every(isNamed) && !hasCast(chain);
}
