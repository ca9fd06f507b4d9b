import type * as t from '@babel/types';
import { coalesce } from '../../emit/guard';
import { array, id, inherit, nullLiteral, object, property } from '../../emit/nodes';
import type { Site } from '../../emit/site';
import { isWrapper } from '../../usage/syntax';

export type Pattern = t.ObjectPattern | t.ArrayPattern;

/** `target = value`, to be run as a declaration, an assignment or a default parameter. */
export interface Binding {
  target: t.Identifier | t.MemberExpression | Pattern;
  value: t.Expression;
}

export function isPattern(node: t.Node | null | undefined): node is Pattern {
  return node?.type === 'ObjectPattern' || node?.type === 'ArrayPattern';
}

/** Whether a slot of a pattern, or a parameter, destructures its value. */
export function destructures(slot: t.Node | null): boolean {
  if (slot?.type === 'ObjectProperty') return destructures(slot.value);
  if (slot?.type === 'AssignmentPattern') return destructures(slot.left);
  return isPattern(slot?.type === 'RestElement' ? slot.argument : slot);
}

/**
 * Takes nested patterns apart, so that each level can take nil for empty. A default covers only `undefined`, so it
 * cannot do this.
 *
 *     { a: { b }, c } = x        p = x ?? {}, { a: q } = p, { b } = q ?? {}, { c } = p
 */
export class Flattener {
  readonly bindings: Binding[] = [];

  constructor(
    private readonly site: Site,
    private readonly newPart: () => string = () => site.file.names.fresh('part'),
  ) {}

  /** @param slot A target, with or without a default. The code inside it has been guarded already. */
  bind(slot: t.Node, value: t.Expression): this {
    if (slot.type === 'AssignmentPattern') this.bindDefault(slot, value);
    else if (isPattern(slot)) this.bindPattern(slot, value);
    else this.bindings.push({ target: untyped(slot as t.Identifier), value });
    return this;
  }

  /** `[x = d] = [value]` leaves it to the engine when a default runs, and what a function in it is called. */
  private bindDefault(slot: t.AssignmentPattern, value: t.Expression): void {
    const part = isPattern(slot.left) ? this.newPart() : undefined;
    const element = { ...untyped(slot), left: part ? id(part) : untyped(slot.left) };
    this.bindings.push({ target: { type: 'ArrayPattern', elements: [element] }, value: array([value]) });
    if (part) this.bind(slot.left, id(part));
  }

  private bindPattern(pattern: Pattern, value: t.Expression): void {
    this.site.file.onGuard?.(pattern, 'pattern');
    const empty = pattern.type === 'ArrayPattern' ? array([]) : object(property('__proto__', nullLiteral()));
    const source = coalesce(this.site, value, empty);
    const slots: (t.Node | null)[] = pattern.type === 'ArrayPattern' ? pattern.elements : pattern.properties;

    if (pattern.type === 'ArrayPattern' || !slots.some(destructures) || slots.at(-1)?.type === 'RestElement') {
      this.bindAtOnce(untyped(pattern), slots, source);
      return;
    }
    const part = this.newPart();
    this.bindings.push({ target: inherit(id(part), pattern), value: source });
    for (const slot of slots) this.bindAtOnce({ type: 'ObjectPattern', properties: [] }, [slot], id(part));
  }

  /** An iterator or a rest element needs all slots in one pattern. Those from the first nested one on are bound after. */
  private bindAtOnce(pattern: Pattern, slots: (t.Node | null)[], value: t.Expression): void {
    const later: [slot: t.Node, part: string][] = [];
    const defer = (slot: t.Node): t.Identifier => {
      const part = this.newPart();
      later.push([slot, part]);
      return id(part);
    };
    const flat = slots.map((slot) => {
      if (!slot || (later.length === 0 && !destructures(slot))) return slot;
      if (slot.type === 'ObjectProperty') return { ...slot, shorthand: false, value: defer(slot.value) };
      return slot.type === 'RestElement' ? { ...slot, argument: defer(slot.argument) } : defer(slot);
    });
    const target = { ...pattern, [pattern.type === 'ArrayPattern' ? 'elements' : 'properties']: flat };
    this.bindings.push({ target, value });
    for (const [slot, part] of later) this.bind(slot, id(part));
  }
}

/** A target may move to a place where TypeScript's syntax for parameters and variables is not allowed. */
export function untyped<Node extends t.Node>(node: Node): Node {
  return isWrapper(node) ? node : { ...node, typeAnnotation: null, optional: false, decorators: null };
}
