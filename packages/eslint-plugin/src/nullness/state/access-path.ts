import type { TSESTree } from '@typescript-eslint/utils';
import { staticName } from '../../ast/static-name';
import { unwrap } from '../../ast/wrappers';
import { THIS, type Binding, type Bindings } from '../syntax/bindings';
import { readOffset } from '../syntax/offset';
import type { Value } from './value';

/** Longer chains are read like any other, but nothing is remembered about their ends. */
const LENGTH_LIMIT = 16;

/** A place that holds a value: `a`, `a.b`, `this.x`, `rows[i + 1]`, `map.get(k)`. One object a place and function. */
export class AccessPath {
  readonly length: number;
  /** The paths that name another place once this one is assigned: those that extend it or have it as a key. */
  dependents: AccessPath[] | undefined;
  children: Map<string, AccessPath> | undefined;
  /** When the path was last assigned. */
  writtenAt = 0;
  /** When its value was last handed to a call, which may have changed what lies below it. */
  exposedAt = 0;
  /** What the functions around know about it, once they have been asked. */
  inherited: { readonly value: Value | undefined } | undefined;
  private text: string | undefined;

  constructor(
    readonly id: number,
    readonly binding: Binding,
    readonly parent: AccessPath | undefined,
    /** `.name`, `[key]` or `(key)`. Empty for a root. */
    readonly link: string,
    /** Whether code outside the function can change it. */
    readonly isVolatile: boolean,
    /** Whether reading it twice surely gives the same value. A call may not. */
    readonly isRepeatable: boolean,
  ) {
    this.length = parent ? parent.length + 1 : 0;
  }

  /** The same for the same path in every function of the file. That of a path starts with that of its parent. */
  get signature(): string {
    return (this.text ??= this.parent ? `${this.parent.signature}${this.link}/` : `${this.binding.id}/`);
  }
}

/** The access paths of one function. */
export class AccessPaths {
  private readonly roots = new Map<Binding, AccessPath>();
  private count = 0;

  constructor(
    private readonly bindings: Bindings,
    private readonly owner: TSESTree.Node,
  ) {}

  /** The path that an expression reads, if it reads one. Calls have none here. */
  of(expression: TSESTree.Node, room = LENGTH_LIMIT): AccessPath | undefined {
    const node = unwrap(expression);
    if (node.type === 'Identifier') return this.root(this.bindings.of(node));
    if (node.type === 'ThisExpression') return this.root(THIS);
    if (node.type !== 'MemberExpression' || room === 0) return undefined;
    return this.member(this.of(node.object, room - 1), node, room - 1);
  }

  root(binding: Binding): AccessPath {
    let path = this.roots.get(binding);
    if (!path) {
      path = new AccessPath(
        this.count++,
        binding,
        undefined,
        '',
        binding.isVolatileIn(this.owner),
        binding.exposure !== 'computed',
      );
      this.roots.set(binding, path);
    }
    return path;
  }

  member(parent: AccessPath | undefined, node: TSESTree.MemberExpression, room = LENGTH_LIMIT): AccessPath | undefined {
    if (!parent) return undefined;
    const name = node.property.type === 'PrivateIdentifier' ? `#${node.property.name}` : staticName(node);
    if (name !== undefined) return this.named(parent, name);
    const { base, offset } = readOffset(node.property);
    const key = this.of(base, room >> 1);
    return key && this.element(parent, key, offset);
  }

  named(parent: AccessPath | undefined, name: string): AccessPath | undefined {
    return parent && this.child(parent, `.${name}`, true);
  }

  /** `parent[key + offset]` */
  element(parent: AccessPath, key: AccessPath, offset: number): AccessPath | undefined {
    return this.child(parent, `[${key.signature}${offset}]`, offset === 0 && !key.isVolatile, key);
  }

  /** `receiver.method(key)`, with the key as its path or else as its text. */
  lookup(receiver: AccessPath | undefined, method: string, key: AccessPath | string): AccessPath | undefined {
    if (!receiver) return undefined;
    if (typeof key === 'string') return this.child(receiver, `(${method} ${key})`, false);
    return this.child(receiver, `(${method} ${key.signature})`, false, key);
  }

  /** This function's object for a path of another function, if it has met the path. */
  counterpart({ binding, parent, link }: AccessPath): AccessPath | undefined {
    return parent ? this.counterpart(parent)?.children?.get(link) : this.roots.get(binding);
  }

  private child(parent: AccessPath, link: string, isRepeatable: boolean, key?: AccessPath): AccessPath | undefined {
    if (parent.length === LENGTH_LIMIT) return undefined;
    let path = parent.children?.get(link);
    if (!path) {
      path = new AccessPath(this.count++, parent.binding, parent, link, true, isRepeatable && parent.isRepeatable);
      (parent.children ??= new Map()).set(link, path);
      (parent.dependents ??= []).push(path);
      if (key) (key.dependents ??= []).push(path);
    }
    return path;
  }
}
