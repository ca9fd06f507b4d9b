// The public types. They import nothing, and use no syntax or library type that TypeScript 5.0 lacks.
// `Value & {}` is `NonNullable<Value>`, but an editor shows its result where it would show that name.

/** What `nil.probe` gives: the value, or the place where the chain broke. */
export type Probe<Value> =
  | { found: true; value: Value }
  | {
      found: false;
      /** The source text of the part of the chain that was nil, such as `'sensor.machine.line'`. */
      at: string;
      value: null | undefined;
    };

/** A run of members that `nil.forward` could not follow, and the call that ends it, if one does. */
export interface ForwardStep {
  /** The names and keys, in order. Empty where the result of a call is called. */
  path: PropertyKey[];
  /** The arguments of the call. Absent if the chain ends in a member. */
  args?: unknown[];
  /** Present if the call is a `new`. */
  new?: true;
}

/** Gets the rest of a broken chain, and the last value that was not nil. */
export type ForwardHandler<Result> = (steps: [ForwardStep, ...ForwardStep[]], owner: unknown) => Result;

/** Says whether a value counts as nil. It sees the value of every link, but never `null` or `undefined`. */
export type NilTest = (value: NonNullable<unknown>) => unknown;

/** What a function gives in `nil.scope`, where any expression that it returns or yields may have broken. */
export type Scoped<Result> = [Result] extends [void]
  ? Result
  : Result extends Promise<infer Value>
    ? Promise<OrBroken<Value>>
    : Result extends Generator<infer Item, infer End, infer Next>
      ? Generator<Item | undefined, OrBroken<End>, Next>
      : Result extends AsyncGenerator<infer Item, infer End, infer Next>
        ? AsyncGenerator<Item | undefined, OrBroken<End>, Next>
        : Result | undefined;

type OrBroken<Value> = [Value] extends [void] ? Value : Value | undefined;

/** A function whose result is `Scoped`. The last branch lets the place where it is used type its parameters. */
type ScopedFunction<Fn> = Fn extends (this: infer This, ...args: infer Args) => infer Result
  ? unknown extends This
    ? (...args: Args) => Scoped<Result>
    : (this: This, ...args: Args) => Scoped<Result>
  : Fn;

/** Refuses a function that taking apart would change: a generic one. */
type NotGeneric<Fn> = Fn extends (...args: infer Args) => infer Result
  ? ((...args: Args) => Result) extends Fn
    ? unknown
    : never
  : unknown;

type Present<Values extends unknown[]> = { [Index in keyof Values]: Values[Index] & {} };

// Each form with a fallback has two signatures. The first gives `[]`, `{}` and callbacks the type of the chain.

/** The macro. Nil means `null` or `undefined`, and a chain breaks at the first link whose subject is nil. */
export interface Nil {
  /**
   * Follows a chain, and gives `undefined` if it breaks. Arguments, keys and callbacks inside it are not guarded.
   *
   * @example nil(book.publisher.owner.phone)
   */
  <Value>(chain: Value): Value | undefined;
  /**
   * Follows a chain, and evaluates `fallback` if it breaks or ends nil. `0`, `''` and `false` are values.
   *
   * @example nil(order.lines, [])
   */
  <Value, Fallback extends Value & {}>(chain: Value, fallback: Fallback): Value & {};
  /**
   * Follows a chain, and evaluates `fallback` if it breaks or ends nil. `0`, `''` and `false` are values.
   *
   * @example nil(order.total, 'unknown')
   */
  <Value, Fallback>(chain: Value, fallback: Fallback): (Value & {}) | Fallback;

  /**
   * Gives the value of a chain, or throws a `TypeError` that names the link that was nil.
   *
   * @param message Goes before the error's own text. Evaluated only on failure.
   * @example nil.must(sensor.machine.line, `sensor ${id}`)
   */
  must<Value>(chain: Value, message?: string): Value & {};

  /**
   * Gives the value of a chain, or says where it broke. A nil end is not found.
   *
   * @example
   * const line = nil.probe(sensor.machine.line);
   * if (!line.found) console.warn(`${line.at} is ${line.value}`);
   */
  probe<Value>(chain: Value): Probe<Value & {}>;

  /**
   * As `nil`, but only a property that exists and is nil breaks the chain. An absent one throws a `TypeError`.
   *
   * @example nil.strict(config.server.port)
   */
  strict<Value>(chain: Value): Value | undefined;
  /**
   * As `nil` with a fallback, but an absent property throws a `TypeError`.
   *
   * @example nil.strict(config.server.port, 80)
   */
  strict<Value, Fallback extends Value & {}>(chain: Value, fallback: Fallback): Value & {};
  /**
   * As `nil` with a fallback, but an absent property throws a `TypeError`.
   *
   * @example nil.strict(config.server.port, 'auto')
   */
  strict<Value, Fallback>(chain: Value, fallback: Fallback): (Value & {}) | Fallback;

  /**
   * As `nil`, and whatever `isNil` accepts counts as nil too, at the end of the chain as well.
   *
   * @example nil.using((value) => value === '', form.address.city)
   */
  using<Value>(isNil: NilTest, chain: Value): Value | undefined;
  /**
   * As `nil` with a fallback, and whatever `isNil` accepts counts as nil too.
   *
   * @example nil.using((value) => value === '', form.address.city, 'unknown')
   */
  using<Value, Fallback extends Value & {}>(isNil: NilTest, chain: Value, fallback: Fallback): Value & {};
  /**
   * As `nil` with a fallback, and whatever `isNil` accepts counts as nil too.
   *
   * @example nil.using((value) => value === '', form.address.city, null)
   */
  using<Value, Fallback>(isNil: NilTest, chain: Value, fallback: Fallback): (Value & {}) | Fallback;

  /**
   * Calls the last argument with the values of the chains before it. Stops at the first nil and gives `undefined`.
   *
   * @example nil.let(trip.from.city, trip.to.city, (from, to) => distance(from, to))
   */
  let<Values extends [unknown, ...unknown[]], Result>(
    ...args: [...chains: Values, fn: (...values: Present<Values>) => Result]
  ): Result | undefined;

  /**
   * Creates `{}` for each nil member on the way, and gives the value at the end. The root must exist.
   * `nil.make(a.b.c = value)` assigns at the end.
   *
   * @param initial What to store at a nil end, in place of `{}`. Evaluated only then.
   * @example nil.make(index[word].pages, []).push(page)
   */
  make<Value, Initial extends Value & {}>(chain: Value, initial?: Initial): Value & {};

  /**
   * Gives the value of a chain if it holds. If it breaks, gives what `handler` makes of the rest of it.
   *
   * @example nil.forward(api.users.find(7), ([step]) => send(step.path.join('.'), step.args))
   */
  forward<Value, Result>(chain: Value, handler: ForwardHandler<Result>): Value | Result;

  /**
   * Guards every expression in a function that is written in place, nested functions included. A break ends only
   * that expression. Nil counts as empty in `for…of`, spread and destructuring.
   *
   * @example const titles = nil.scope((user: User | null) => [...user.shelf.books].map((book) => book.title));
   */
  // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- A signature would override `(n = 1) => …`.
  scope<Fn extends Function>(fn: Fn & NotGeneric<Fn>): ScopedFunction<Fn>;
  /**
   * Guards every expression in a generic function that is written in place.
   *
   * @example const first = nil.scope(<Item>(page: Page<Item> | null) => page.items[0]);
   */
  scope<This, Args extends unknown[], Result>(
    fn: (this: This, ...args: Args) => Result,
  ): (this: This, ...args: Args) => Scoped<Result>;
}

/** What `require` gives: the macro, which is also its own `default` and `nil` export. */
export interface NilModule extends Nil {
  default: Nil;
  nil: Nil;
}
