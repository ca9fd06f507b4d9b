import type * as t from '@babel/types';
import { binary, conditional, id, logical, nullLiteral, sequence, store, thisExpression, voidZero } from './nodes';
import type { Site } from './site';

interface Break {
  /** Conditions, of which any one means that the expression breaks. */
  when: t.Expression[];
  /** What this break gives, if not what the others do. */
  gives?: t.Expression | undefined;
}

/** The steps of one expression that can break, in the order that they run. They become `a || b ? broken : value`. */
export class Guard {
  private readonly breaks: Break[] = [];
  private effects: t.Expression[] = [];

  constructor(private readonly site: Site) {}

  get canBreak(): boolean {
    return this.breaks.length > 0;
  }

  /** Evaluates `value` at this step, and gives the temporary that holds it. */
  hold(value: t.Expression, temporary: string): t.Identifier {
    this.effects.push(store(temporary, value));
    return id(temporary);
  }

  /** As `hold`, and breaks if the value is nil or `also` is truthy. */
  test(value: t.Expression, temporary: string, also?: t.Expression, gives?: t.Expression): t.Identifier {
    const when = nilConditions(this.site, sequence(this.effects, store(temporary, value)), id(temporary));
    if (also) when.push(also);
    this.breaks.push({ when, gives });
    this.effects = [];
    return id(temporary);
  }

  /** Breaks if `this` is nil. It cannot change, so it needs no temporary. */
  testThis(value: t.ThisExpression): t.ThisExpression {
    this.breaks.push({ when: nilConditions(this.site, sequence(this.effects, value), thisExpression()) });
    this.effects = [];
    return thisExpression();
  }

  /** The whole expression. `broken` is emitted once, however many breaks there are. */
  finish(value: t.Expression, broken: t.Expression = voidZero()): t.Expression {
    const reached = sequence(this.effects, value);
    if (!this.canBreak) return reached;
    if (!this.breaks.some((step) => step.gives)) {
      return conditional(anyOf(this.breaks.flatMap((step) => step.when)), broken, reached);
    }
    return this.breaks.reduceRight(
      (rest, step) => conditional(anyOf(step.when), step.gives ?? voidZero(), rest),
      reached,
    );
  }
}

/** `(name = value) === null || name === void 0`, or `name` alone when it already holds the value. */
export function isNil(site: Site, name: string, value?: t.Expression): t.Expression {
  return anyOf(nilConditions(site, value ? store(name, value) : id(name), id(name)));
}

/** `value ?? fallback` in the file's output style. */
export function coalesce(outer: Site, value: t.Expression, fallback: t.Expression): t.Expression {
  if (outer.file.output === 'native') return logical('??', value, fallback);
  if (value.type === 'Identifier' && outer.file.names.isOurs(value.name)) {
    return conditional(isNil(outer, value.name), fallback, value);
  }
  return outer.build((site) => {
    const temporary = site.temporaries.take();
    return conditional(isNil(site, temporary, value), fallback, id(temporary));
  });
}

// `== null` would also be true for `document.all`, which native `?.` takes for an object.
function nilConditions(site: Site, first: t.Expression, again: t.Expression): t.Expression[] {
  if (site.file.looseNil) return [binary('==', first, nullLiteral())];
  return [binary('===', first, nullLiteral()), binary('===', again, voidZero())];
}

const LONGEST_RUN = 64;

/** `a || b || c`. Long runs are grouped, because each `||` is one level of recursion for every tool that follows. */
function anyOf(conditions: t.Expression[]): t.Expression {
  if (conditions.length <= LONGEST_RUN) return conditions.reduce((left, right) => logical('||', left, right));
  const half = conditions.length >> 1;
  return logical('||', anyOf(conditions.slice(0, half)), anyOf(conditions.slice(half)));
}
