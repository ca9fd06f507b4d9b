import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '../../ast/functions';
import { staticName } from '../../ast/static-name';
import { unwrap } from '../../ast/wrappers';
import type { Binding, Bindings } from './bindings';
import type { Fields } from './fields';
import { lastName } from '../../ast/names';

const HOP_LIMIT = 4;

/** Tells what sort of thing an expression holds, from where it was made. A guess that is never used as a proof. */
export class Origins {
  private readonly ofBindings = new Map<Binding, TSESTree.Node | undefined>();
  private readonly properties = new Map<TSESTree.Node, Map<string | undefined, TSESTree.Node>>();

  constructor(
    private readonly bindings: Bindings,
    private readonly fields: Fields,
  ) {}

  /** `new Map()` for `cache` after `const cache = new Map()`. The expression itself if no more is known. */
  of(expression: TSESTree.Node, hops = HOP_LIMIT): TSESTree.Node {
    const node = unwrap(expression);
    const source = hops > 0 ? this.sourceOf(node, hops - 1) : undefined;
    return source ? this.of(source, hops - 1) : node;
  }

  /** One step back, with the casts left on. */
  sourceAsWritten(node: TSESTree.Node): TSESTree.Node {
    return this.sourceOf(node, 0) ?? node;
  }

  /** `null`, `undefined` or `void 0`. */
  isNilLiteral(expression: TSESTree.Node): boolean {
    const node = unwrap(expression);
    if (node.type === 'Literal') return node.raw === 'null';
    return node.type === 'UnaryExpression' ? node.operator === 'void' : this.bindings.isGlobal(node, 'undefined');
  }

  private sourceOf(node: TSESTree.Node, hops: number): TSESTree.Node | undefined {
    if (node.type === 'Identifier') {
      const binding = this.bindings.of(node);
      if (!this.ofBindings.has(binding)) this.ofBindings.set(binding, this.sourceOfBinding(binding));
      return this.ofBindings.get(binding);
    }
    if (node.type !== 'MemberExpression') return undefined;
    if (node.object.type === 'ThisExpression') return this.fields.valuesOf(node).find((one) => !this.isNilLiteral(one));
    return this.propertyOf(this.of(node.object, hops), staticName(node));
  }

  /** The value that an object literal gives a member. */
  propertyOf(object: TSESTree.Node, name: string | undefined): TSESTree.Node | undefined {
    if (object.type !== 'ObjectExpression' || name === undefined) return undefined;
    if (!this.properties.has(object)) {
      const plain = object.properties.flatMap((one) => (one.type === 'Property' && one.kind === 'init' ? one : []));
      this.properties.set(object, new Map(plain.map((one) => [staticName(one), one.value])));
    }
    return this.properties.get(object)?.get(name);
  }

  private sourceOfBinding({ definition, writes }: Binding): TSESTree.Node | undefined {
    if (definition?.type === 'FunctionName' && writes.length === 0) return definition.node;
    if (definition?.type === 'Parameter') return seedOf(definition.name);
    if (definition?.type !== 'Variable') return undefined;
    const given = writes.filter(({ writeExpr }) => !writeExpr || !this.isNilLiteral(writeExpr));
    const [only] = given;
    if (!only?.writeExpr || given.length > 1) return undefined;
    const isWhole = only.writeExpr.parent === only.identifier.parent;
    return isWhole ? only.writeExpr : undefined;
  }
}

/** The `{}` of `list.reduce((sum, x) => …, {})`, for `sum`. */
function seedOf(parameter: TSESTree.Node): TSESTree.Node | undefined {
  const func = parameter.parent;
  if (!func || !isFunction(func) || func.params[0] !== parameter || func.parent.type !== 'CallExpression')
    return undefined;
  return lastName(func.parent.callee) === 'reduce' ? func.parent.arguments[1] : undefined;
}
