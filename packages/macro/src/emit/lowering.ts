import type * as t from '@babel/types';
import { isConstant, isNeverNil, treatmentOf, type Treatment } from '../chain/operators';
import { peel, type MemberLink } from '../chain/read';
import { unwrap } from '../usage/syntax';
import { Guard, isNil } from './guard';
import { lowerChain } from './links';
import { conditional, id, logical, voidZero } from './nodes';
import { lowerApply, lowerPropagate, lowerSelect } from './operators';
import type { Site } from './site';
import { lowerDelete, lowerWrite } from './writes';

/** Where a form differs from plain `nil`. */
export interface Policy {
  /** A further nil test, for a value that is neither null nor undefined. */
  countsAsNil?(value: t.Identifier): t.Expression;
  /** Reads a member in place of `owner.key`. `owner` is a temporary or `super`. */
  readMember?(link: MemberLink, owner: t.Identifier | t.Super): t.Expression;
  /** What the expression gives, in place of `undefined`, when `subject` is nil. A nil end then counts as a break. */
  atBreak?(subject: t.Expression, value: t.Identifier): t.Expression;
}

/**
 * Turns an expression into code that tests for nil. Every form goes through here.
 *
 *     a.b * c.m(x)
 *
 *     (t = a) === null || t === void 0 || (t = t.b) === null || t === void 0 ||
 *     (r = c) === null || r === void 0 || (u = r.m) === null || u === void 0 ||
 *     (u = call(u, r, x)) === null || u === void 0 ? void 0 : t * u
 *
 * A chain and the operators that propagate add their tests to one `Guard`. An operand that is guarded by itself gets
 * its own.
 */
export class Lowering {
  constructor(
    readonly site: Site,
    readonly policy: Policy = {},
  ) {}

  /** Whether this form means what plain `nil` does. */
  get isPlain(): boolean {
    const { countsAsNil, readMember, atBreak } = this.policy;
    return !countsAsNil && !readMember && !atBreak;
  }

  /** Whether `?.` and `??` are wanted, and can say what this form means. */
  get isNative(): boolean {
    return this.site.file.output === 'native' && this.isPlain;
  }

  /** The lowering for an operand whose break is not the break of the whole. */
  get aside(): Lowering {
    return this.policy.atBreak ? new Lowering(this.site, { ...this.policy, atBreak: undefined }) : this;
  }

  /** The expression guarded by itself: `undefined` if it breaks. */
  value(written: t.Expression): t.Expression {
    const node = peel(written);
    if (this.treatmentOf(node) === 'select') return lowerSelect(node, this);
    return this.site.temporaries.borrow(() => {
      const guard = new Guard(this.site);
      if (this.policy.atBreak) return guard.finish(this.require(node, guard));
      return guard.finish(this.withoutSentinel(this.reach(node, guard)));
    });
  }

  /** As `value`, with `fallback` if there is one and the expression breaks or ends nil. `fallback` is plain code. */
  valueOr(written: t.Expression, fallback: t.Expression | undefined): t.Expression {
    if (!fallback) return this.value(written);
    if (this.isNative) return logical('??', this.value(written), this.site.plain(fallback));
    const guard = new Guard(this.site);
    const end = this.site.temporaries.borrow(() => {
      const value = this.reach(written, guard);
      if (guard.canBreak && !this.mayBreakAt(written)) return value;
      return this.test(written, value, guard, this.site.temporaries.take());
    });
    return guard.finish(end, this.site.plain(fallback));
  }

  /** Adds the expression's tests to `guard`. The result must run before anything else that is added to it. */
  reach(written: t.Expression, guard: Guard): t.Expression {
    const node = peel(written);
    return this.site.temporaries.borrow(() => {
      switch (this.treatmentOf(node)) {
        case 'chain':
          return lowerChain(this.site.chain(node), 'read', guard, this);
        case 'write':
          return lowerWrite(node, guard, this);
        case 'delete':
          return lowerDelete(node as t.UnaryExpression, guard, this);
        case 'propagate':
          return lowerPropagate(node, guard, this);
        case 'select':
          return lowerSelect(node, this);
        case 'apply':
          return lowerApply(node, this);
        case 'plain':
          return this.site.plain(node);
      }
    });
  }

  /** As `reach`, and breaks if the expression is nil. */
  require(written: t.Expression, guard: Guard): t.Expression {
    const value = this.reach(written, guard);
    return this.mayBreakAt(written) ? this.test(written, value, guard, this.site.temporaries.take()) : value;
  }

  /** As `require`, but the result keeps its value while more steps are added to `guard`. */
  keep(written: t.Expression, guard: Guard): t.Expression {
    const value = this.require(written, guard);
    return this.mayBreakAt(written) || isConstant(written) ? value : guard.hold(value, this.site.temporaries.take());
  }

  /** Puts `value`, the lowered form of `subject`, into `temporary`, and breaks if it is nil. */
  test(subject: t.Expression, value: t.Expression, guard: Guard, temporary: string): t.Identifier {
    this.site.file.onGuard?.(subject, 'value');
    // A selection gives one of its operands, and the form's own test has seen that one already.
    const tested = this.treatmentOf(unwrap(subject)) === 'select';
    const also = tested ? undefined : this.policy.countsAsNil?.(id(temporary));
    return guard.test(value, temporary, also, this.policy.atBreak?.(subject, id(temporary)));
  }

  mayBreakAt(subject: t.Expression): boolean {
    const node = unwrap(subject);
    if (node.type === 'Super' || isConstant(node)) return false;
    if (node.type === 'Identifier' && ['namespace', 'macro'].includes(this.site.file.originOf(node))) return false;
    return this.policy.countsAsNil !== undefined || !isNeverNil(node);
  }

  private treatmentOf(node: t.Node): Treatment {
    return this.site.file.isUse(node) ? 'plain' : treatmentOf(node);
  }

  /** At the end a null stays null, and what only counts as nil becomes `undefined`. */
  private withoutSentinel(value: t.Expression): t.Expression {
    if (!this.policy.countsAsNil) return value;
    const end = this.site.temporaries.take();
    const isReal: t.Expression = {
      type: 'UnaryExpression',
      operator: '!',
      prefix: true,
      argument: this.policy.countsAsNil(id(end)),
    };
    return conditional(logical('||', isNil(this.site, end, value), isReal), id(end), voidZero());
  }
}
