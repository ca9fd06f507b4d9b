import type { TSESTree } from '@typescript-eslint/utils';
import { enclosing } from '../../ast/enclosing';
import { isFunction } from '../../ast/functions';
import { lastName } from '../../ast/names';
import { keyOf, sharerOfThis } from '../../ast/vue-options';

/** What a file puts into members of `this`: fields, methods, and the methods of object literals and prototypes. */
export class Fields {
  private readonly byOwner = new Map<TSESTree.Node | undefined, Map<string, TSESTree.Node[]>>();
  private readonly names = new Set<string>();
  private readonly deleted: TSESTree.UnaryExpression[] = [];

  note(node: TSESTree.Node): void {
    switch (node.type) {
      case 'AssignmentExpression':
        if (node.left.type !== 'MemberExpression') return;
        if (node.left.object.type === 'ThisExpression') this.add(ownerOfThis(node), lastName(node.left), node.right);
        else if (lastName(node.left.object) === 'prototype') this.add(undefined, lastName(node.left), node.right);
        return;
      case 'UnaryExpression':
        if (
          node.operator === 'delete' &&
          node.argument.type === 'MemberExpression' &&
          node.argument.object.type === 'ThisExpression'
        )
          this.deleted.push(node);
        return;
      case 'Property':
      case 'MethodDefinition':
      case 'PropertyDefinition':
        if (node.computed || !node.value || !('name' in node.key)) return;
        if ('kind' in node && node.kind === 'set') return;
        if (node.type === 'Property' && (!isMethod(node.value) || keyOf(node.parent) === 'watch')) return;
        this.add(sharerOfThis(node.parent), node.key.name, node.value);
    }
  }

  /** The expressions that are assigned to `this.name` in the class or object around the node. */
  valuesOf(node: TSESTree.MemberExpression): readonly TSESTree.Node[] {
    return node.object.type === 'ThisExpression' ? this.named(lastName(node), node) : [];
  }

  named(name: string, at: TSESTree.Node): readonly TSESTree.Node[] {
    return (this.names.has(name) && this.byOwner.get(ownerOfThis(at))?.get(name)) || [];
  }

  /** A `delete this.name` in the class or object around the node. */
  deletionOf(name: string, at: TSESTree.Node): TSESTree.Node | undefined {
    return this.deleted.find((node) => lastName(node.argument) === name && ownerOfThis(node) === ownerOfThis(at));
  }

  private add(owner: TSESTree.Node | undefined, name: string, value: TSESTree.Node): void {
    if (name === '') return;
    const fields = this.byOwner.get(owner) ?? new Map<string, TSESTree.Node[]>();
    const values = fields.get(name) ?? [];
    values.push(value);
    this.byOwner.set(owner, fields.set(name, values));
    this.names.add(name);
  }
}

/** A `computed` member of a Vue component is one too. */
export function isGetter({ parent }: TSESTree.Node): boolean {
  if (parent?.type === 'Property' && keyOf(parent.parent) === 'computed') return true;
  return parent !== undefined && 'kind' in parent && parent.kind === 'get';
}

function isMethod(node: TSESTree.Node): boolean {
  return isFunction(node) && node.type !== 'ArrowFunctionExpression';
}

/** The class body or object literal. Constructor functions and prototype methods share the owner `undefined`. */
export function ownerOfThis(node: TSESTree.Node): TSESTree.Node | undefined {
  const home = enclosing(node, (outer) => isMethod(outer) || outer.type === 'ClassBody');
  if (home?.type === 'ClassBody') return home;
  const member = home?.parent;
  return member?.type === 'MethodDefinition' || member?.type === 'Property' ? sharerOfThis(member.parent) : undefined;
}
