// Keeps Babel's scopes as a fresh crawl would leave them, for the plugins that follow, but visits only what changed.
import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import { isFunction } from '../../tree/kinds';
import type { Children } from '../../tree/places';
import type { Build } from './host';
import { childPath } from './paths';

type Scope = NodePath['scope'];

/**
 * @param uses The path that each outermost use had before the expansion.
 * @param added The new statements at the top level.
 */
export function updateScopes(build: Build, uses: NodePath[], added: t.Statement[]): void {
  const changed = changedRegions(uses);
  forgetReferences(changed);

  // Declarations first, so that the references find them.
  const program = build.file.path;
  const statements = program.get('body').filter(({ node }) => added.includes(node));
  for (const statement of statements) program.scope.registerDeclaration(statement);
  for (const body of bodiesAround(changed)) declareTemporaries(body);

  for (const statement of statements) register(build, statement, program.scope);
  for (const { parentPath, listKey, key, scope } of changed) {
    const path = childPath(parentPath as NodePath, listKey ?? (key as string), listKey ? (key as number) : -1);
    register(build, path, scope);
  }
}

/** The uses, but for one in an arrow that has gained a block, that arrow: all its code has moved. */
function changedRegions(uses: NodePath[]): Set<NodePath> {
  const regions = new Set<NodePath>();
  for (const use of uses) {
    let region = use;
    for (let path = use; path.parentPath; path = path.parentPath) {
      const { parent, key, node } = path;
      if (key === 'body' && parent.type === 'ArrowFunctionExpression' && parent.body !== node) region = path.parentPath;
    }
    regions.add(region);
  }
  return regions;
}

/** Takes the paths in the regions out of the bindings around them. Until `register`, those paths have their parents. */
function forgetReferences(regions: ReadonlySet<NodePath>): void {
  const scopes = new Set<Scope>();
  for (const region of regions) {
    for (let scope = region.scope; scope && !scopes.has(scope); scope = scope.parent) scopes.add(scope);
  }
  const stays = (start: NodePath): boolean => {
    for (let path: NodePath | null = start; path; path = path.parentPath) if (regions.has(path)) return false;
    return true;
  };
  for (const { bindings } of scopes) {
    for (const binding of Object.values(bindings)) {
      const references = binding.referencePaths.filter(stays);
      binding.references -= binding.referencePaths.length - references.length;
      binding.referenced = binding.references > 0;
      binding.referencePaths = references;
      binding.constantViolations = binding.constantViolations.filter(stays);
    }
  }
}

/** The function body or static block that holds each region. Its first statement may be new. */
function bodiesAround(regions: Iterable<NodePath>): Set<NodePath> {
  const isBody = ({ type, key, parent }: NodePath): boolean =>
    type === 'StaticBlock' || (type === 'BlockStatement' && key === 'body' && isFunction(parent));
  return new Set([...regions].flatMap((region) => region.findParent(isBody) ?? []));
}

function declareTemporaries(body: NodePath): void {
  // This also tells the other statements their new indexes.
  const [first] = body.get('body') as NodePath[];
  if (first?.isVariableDeclaration({ kind: 'let' })) body.scope.registerDeclaration(first);
}

/** Adds the references and writes in a piece of new code to their bindings. */
function register(build: Build, path: NodePath, scope: Scope): void {
  const { types } = build.babel;
  const { node } = path;
  if (OPENS_SCOPE.has(node.type)) return crawl(path);
  path.scope = scope;

  if (node.type === 'Identifier' || node.type === 'JSXIdentifier') return addReference(path, node.name);
  if (node.type === 'AssignmentExpression' || node.type === 'UpdateExpression' || isDelete(node)) addWrite(path);

  for (const key of types.VISITOR_KEYS[node.type] ?? []) {
    const child = (node as unknown as Children)[key];
    if (!Array.isArray(child)) {
      if (mayRefer(child)) register(build, childPath(path, key, -1), scope);
      continue;
    }
    child.forEach((item, index) => mayRefer(item) && register(build, childPath(path, key, index), scope));
  }
}

/** The scopes that an expression or a helper can hold with no other scope between. */
const OPENS_SCOPE: ReadonlySet<string> = new Set([
  'ArrowFunctionExpression',
  'BlockStatement',
  'ClassExpression',
  'FunctionDeclaration',
  'FunctionExpression',
  'ObjectMethod',
  'Program',
]);

function crawl(path: NodePath): void {
  // Babel crawls a scope by itself when a path first gets one.
  if (path.scope?.path === path) path.scope.crawl();
  else path.setContext(undefined as never);
}

/** Babel's crawl skips TypeScript's annotations too. `null` and `void 0` are a third of the output. */
function mayRefer(node: t.Node | null | undefined): boolean {
  if (!node) return false;
  if (node.type === 'UnaryExpression') return node.argument.type !== 'NumericLiteral';
  return node.type !== 'NullLiteral' && node.type !== 'TSTypeAnnotation';
}

function isDelete(node: t.Node): boolean {
  return node.type === 'UnaryExpression' && node.operator === 'delete';
}

// `binding.reference` and `binding.reassign` would each search their list for a path that cannot be in it.
function addReference(path: NodePath, name: string): void {
  if (!path.isReferencedIdentifier() || (path.parent.type === 'TSQualifiedName' && path.key === 'right')) return;
  const binding = path.scope.getBinding(name);
  if (!binding) return path.scope.getProgramParent().addGlobal(path.node);
  binding.referenced = true;
  binding.references += 1;
  binding.referencePaths.push(path);
}

function addWrite(path: NodePath): void {
  const { node, scope } = path;
  const isSimple = node.type === 'AssignmentExpression' && node.left.type === 'Identifier';
  const binding = isSimple ? scope.getBinding((node.left as t.Identifier).name) : undefined;
  if (!binding) return scope.registerConstantViolation(path);
  binding.constant = false;
  binding.constantViolations.push(path);
}
