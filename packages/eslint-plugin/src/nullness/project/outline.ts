// Reads what a file declares and exports from its top-level statements alone. That needs no scopes and no `parent`, so
// it costs little more than the parse.
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction, type FunctionNode } from '../../ast/functions';
import { dottedName, lastName } from '../../ast/names';
import { staticName, staticString } from '../../ast/static-name';
import { unwrap } from '../../ast/wrappers';
import { below, memberOf, newEntity, type Callable, type Entity, type Reference } from './entity';

export interface Outline {
  readonly exports: Entity;
  /** The top-level names. */
  readonly names: ReadonlyMap<string, Entity>;
  /** Where the functions start whose bodies count as the top level: `(function (exports) { … })(exports)`. */
  readonly wrappers: ReadonlySet<number>;
}

/** These give their first argument, or something that is called as it would be. */
const TRANSPARENT: ReadonlySet<string> = new Set(['memo', 'forwardRef', 'observer', 'freeze', 'seal', 'useCallback']);

/** Bounds the recursion into literals, chains and wrappers. */
const DEPTH_LIMIT = 16;

type Class = TSESTree.ClassDeclaration | TSESTree.ClassExpression;

export function outlineOf(program: TSESTree.Program): Outline {
  const outliner = new Outliner();
  for (const statement of program.body) outliner.read(statement);
  return outliner;
}

export function callableOf({ range, params }: FunctionNode): Callable {
  const filled = parametersOf(params).map(({ type }) => type === 'AssignmentPattern' || type === 'RestElement');
  const first = params[0]?.type === 'AssignmentPattern' ? params[0].left : params[0];
  const properties = first?.type === 'ObjectPattern' ? first.properties : undefined;
  const props = properties?.flatMap((one) =>
    one.type === 'Property' && one.value.type !== 'AssignmentPattern' ? (staticName(one) ?? []) : [],
  );
  return { start: range[0], arity: filled.lastIndexOf(false) + 1, props };
}

/** Without TypeScript's `this`, which takes no argument. */
export function parametersOf(params: readonly TSESTree.Parameter[]): readonly TSESTree.Parameter[] {
  return params[0]?.type === 'Identifier' && params[0].name === 'this' ? params.slice(1) : params;
}

/** The `Row` of `memo(Row)`. */
export function wrappedBy(node: TSESTree.Node): TSESTree.Node | undefined {
  return node.type === 'CallExpression' && TRANSPARENT.has(lastName(node.callee)) ? node.arguments[0] : undefined;
}

/** The `./a` of `require('./a')` and of `await import('./a')`. */
export function specifierOf(node: TSESTree.Node): string | undefined {
  if (node.type === 'AwaitExpression') {
    return node.argument.type === 'ImportExpression' ? staticString(node.argument.source) : undefined;
  }
  const isRequire =
    node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === 'require';
  return isRequire && node.arguments[0] ? staticString(node.arguments[0]) : undefined;
}

class Outliner implements Outline {
  readonly exports = newEntity();
  readonly names = new Map<string, Entity>();
  readonly wrappers = new Set<number>();
  private depth = 0;

  read(node: TSESTree.Node): void {
    switch (node.type) {
      case 'ImportDeclaration':
        for (const specifier of node.specifiers) {
          const named = specifier.type === 'ImportSpecifier' ? [nameOf(specifier.imported)] : ['default'];
          const path = specifier.type === 'ImportNamespaceSpecifier' ? [] : named;
          this.write(this.named(specifier.local.name), { root: node.source.value, path });
        }
        return;
      case 'ExportAllDeclaration': {
        const all = { root: node.source.value, path: [] };
        if (node.exported) this.write(memberOf(this.exports, nameOf(node.exported)), all);
        else this.exports.like.push(all);
        return;
      }
      case 'ExportNamedDeclaration':
        return this.readExport(node);
      case 'ExportDefaultDeclaration': {
        const [name] = this.declare(node.declaration);
        const value = name === undefined ? this.valueOf(node.declaration) : whole(this.named(name));
        return this.write(memberOf(this.exports, 'default'), value);
      }
      case 'SvelteScriptElement' as 'Program':
        return node.body.forEach((statement) => this.read(statement));
      case 'TSExportAssignment':
        return this.write(this.exports, this.valueOf(node.expression));
      case 'ExpressionStatement':
        this.valueOf(node.expression.type === 'UnaryExpression' ? node.expression.argument : node.expression);
        return;
      default:
        this.declare(node);
    }
  }

  private readExport({ declaration, specifiers, source, exportKind }: TSESTree.ExportNamedDeclaration): void {
    if (exportKind === 'type') return;
    for (const name of declaration ? this.declare(declaration) : []) {
      this.write(memberOf(this.exports, name), whole(this.named(name)));
    }
    for (const { local, exported } of specifiers as { local?: TSESTree.Identifier; exported: TSESTree.Identifier }[]) {
      // `export a from './a'` has no local name.
      const name = local ? nameOf(local) : 'default';
      const value = source ? { root: source.value, path: [name] } : whole(this.named(name));
      this.write(memberOf(this.exports, nameOf(exported)), value);
    }
  }

  /** Gives the names that the statement declares. */
  private declare(node: TSESTree.Node): string[] {
    if (node.type === 'VariableDeclaration') {
      return node.declarations.flatMap(({ id, init }) => (init ? this.bind(id, this.valueOf(init)) : []));
    }
    if (node.type !== 'FunctionDeclaration' && node.type !== 'ClassDeclaration') return [];
    return node.id ? this.bind(node.id, this.valueOf(node)) : [];
  }

  private bind(pattern: TSESTree.Node, value: Reference | undefined): string[] {
    if (pattern.type === 'ObjectPattern') {
      return pattern.properties.flatMap((one) => {
        const key = one.type === 'Property' ? staticName(one) : undefined;
        return key !== undefined && one.value?.type === 'Identifier'
          ? this.bind(one.value, value && below(value, key))
          : [];
      });
    }
    if (pattern.type !== 'Identifier') return [];
    if (pattern.name !== 'exports') this.write(this.named(pattern.name), value);
    return [pattern.name];
  }

  private valueOf(expression: TSESTree.Node): Reference | undefined {
    this.depth++;
    const value = this.depth < DEPTH_LIMIT ? this.evaluate(unwrap(expression)) : undefined;
    this.depth--;
    return value;
  }

  private evaluate(node: TSESTree.Node): Reference | undefined {
    const specifier = specifierOf(node);
    if (specifier !== undefined) return { root: specifier, path: [] };
    if (isFunction(node)) return whole({ ...newEntity(), callable: callableOf(node) });
    switch (node.type) {
      case 'Identifier':
        return whole(node.name === 'exports' ? this.exports : this.named(node.name));
      case 'MemberExpression': {
        if (isModuleExports(node)) return whole(this.exports);
        const [object, name] = [this.valueOf(node.object), staticName(node)];
        return object && name !== undefined ? below(object, name) : undefined;
      }
      case 'NewExpression': {
        const maker = this.valueOf(node.callee);
        return maker && whole(newEntity(below(maker, 'prototype')));
      }
      case 'AssignmentExpression':
        return node.operator === '=' ? this.assign(node) : undefined;
      case 'CallExpression':
        return this.call(node);
      case 'ObjectExpression':
        return whole(this.object(node));
      case 'ClassDeclaration':
      case 'ClassExpression':
        return whole(this.class(node));
      default:
        return undefined;
    }
  }

  private assign({ left, right }: TSESTree.AssignmentExpression): Reference | undefined {
    const value = this.valueOf(right);
    const target = unwrap(left);
    if (target.type !== 'MemberExpression') {
      this.bind(target, value);
    } else if (isModuleExports(target)) {
      // After `const api = (module.exports = {})`, both names reach one object.
      if (value) this.exports.like.push(value);
    } else {
      const [owner, name] = [this.placeOf(target.object), staticName(target)];
      if (owner && name !== undefined) this.write(memberOf(owner, name), value);
    }
    return value;
  }

  private call(node: TSESTree.CallExpression): Reference | undefined {
    const wrapped = wrappedBy(node);
    if (wrapped) {
      const inner = this.valueOf(wrapped);
      return inner && whole(newEntity(inner));
    }
    const callee = unwrap(node.callee);
    const [first, ...others] = node.arguments;
    if (isFunction(callee)) return this.enter(callee, node.arguments);
    if (callee.type !== 'MemberExpression' || !first) return undefined;
    if (lastName(callee) === 'call' && isFunction(callee.object)) return this.enter(callee.object, others);

    if (lastName(callee) === 'assign' && dottedName(callee) === 'Object.assign') {
      const target = this.placeOf(first);
      for (const other of others) target?.like.push(this.valueOf(other) ?? whole(newEntity()));
      return target && whole(target);
    }
    // `Layer.extend({ … })` makes a subclass in Backbone, Leaflet and their like.
    const base = lastName(callee) === 'extend' && others.length === 0 ? this.valueOf(callee.object) : undefined;
    if (!base || first.type !== 'ObjectExpression') return undefined;
    const prototype = this.object(first);
    prototype.like.unshift(below(base, 'prototype'));
    return whole({ ...newEntity(), members: new Map([['prototype', prototype]]) });
  }

  /** A function that is called on the spot. */
  private enter({ range, params, body }: FunctionNode, args: readonly TSESTree.Node[]): Reference | undefined {
    if (body.type !== 'BlockStatement') return undefined;
    this.wrappers.add(range[0]);
    params.forEach((parameter, index) => this.bind(parameter, args[index] && this.valueOf(args[index])));
    for (const statement of body.body) this.read(statement);
    const last = body.body.at(-1);
    return last?.type === 'ReturnStatement' && last.argument ? this.valueOf(last.argument) : undefined;
  }

  private object({ properties }: TSESTree.ObjectExpression): Entity {
    const entity = newEntity();
    for (const property of properties) {
      if (property.type === 'SpreadElement') {
        entity.like.push(this.valueOf(property.argument) ?? whole(newEntity()));
        continue;
      }
      const name = staticName(property);
      const value = property.kind === 'init' ? this.valueOf(property.value) : undefined;
      if (name !== undefined) this.write(memberOf(entity, name), value);
    }
    return entity;
  }

  private class({ superClass, body }: Class): Entity {
    const base = superClass && this.valueOf(superClass);
    const entity = base ? newEntity(base) : newEntity();
    const prototype = memberOf(entity, 'prototype');
    if (base) prototype.like.push(below(base, 'prototype'));
    for (const member of body.body) {
      if (member.type !== 'MethodDefinition' && member.type !== 'PropertyDefinition') continue;
      const { key, value, computed } = member;
      // An overload has no body.
      if (computed || key.type !== 'Identifier' || !value || (member.type === 'MethodDefinition' && !member.value.body))
        continue;
      const kind = member.type === 'MethodDefinition' ? member.kind : 'method';
      if (kind === 'constructor' && isFunction(value)) entity.callable = callableOf(value);
      else
        this.write(
          memberOf(member.static ? entity : prototype, key.name),
          kind === 'method' ? this.valueOf(value) : undefined,
        );
    }
    return entity;
  }

  /** The entity of this file to which a member is added: the exports for `api` in `const api = exports; api.get = …`. */
  private placeOf(expression: TSESTree.Node): Entity | undefined {
    const value = this.valueOf(expression);
    if (!value || typeof value.root === 'string') return undefined;
    return value.path.reduce((owner, name) => original(memberOf(owner, name)), original(value.root));
  }

  private named(name: string): Entity {
    let entity = this.names.get(name);
    if (!entity) this.names.set(name, (entity = newEntity()));
    return entity;
  }

  private write(target: Entity, value: Reference | undefined): void {
    target.writes++;
    if (value) target.like.push(value);
  }
}

/** What an entity is only another name for, within its file. */
function original(entity: Entity): Entity {
  let current = entity;
  for (let hops = 0; hops < DEPTH_LIMIT && current.writes === 1 && !current.members; hops++) {
    const [only] = current.like;
    if (!only || typeof only.root === 'string' || only.path.length > 0) break;
    current = only.root;
  }
  return current;
}

function whole(root: Entity): Reference {
  return { root, path: [] };
}

function nameOf(node: TSESTree.Identifier | TSESTree.StringLiteral): string {
  return node.type === 'Identifier' ? node.name : node.value;
}

function isModuleExports(node: TSESTree.MemberExpression): boolean {
  return node.object.type === 'Identifier' && node.object.name === 'module' && staticName(node) === 'exports';
}
