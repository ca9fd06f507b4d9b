import type { Names } from './names';

/**
 * Babel searches a binding's list of references before it adds one, so a variable with n references costs it n².
 * After this many loans a function goes on with new variables.
 */
const LOANS_PER_VARIABLE_SET = 400;

/**
 * The temporaries of one function, lent like a stack. Each run of the function has its own, so recursion, generators
 * and async code cannot disturb them.
 */
export class Temporaries {
  /** Every name that the function must declare. */
  readonly declared = new Set<string>();
  private first = 0;
  private inUse = 0;
  private end = 0;
  private loans = 0;

  /** @param isMemoised Whether React Compiler may memoise the code of this function. */
  constructor(
    private readonly names: Names,
    readonly isMemoised = false,
  ) {}

  /** A temporary that is the caller's until the surrounding `borrow` ends. */
  take(): string {
    const index = this.first + this.inUse;
    this.inUse += 1;
    this.loans += 1;
    this.end = Math.max(this.end, index + 1);
    const name = this.names.temporary(index);
    this.declared.add(name);
    return name;
  }

  /** A variable that is never lent again. */
  own(base: string): string {
    const name = this.names.fresh(base);
    this.declared.add(name);
    return name;
  }

  /**
   * Frees whatever `build` takes. The code that it returns may still read those temporaries, so that code must run
   * before any that is built later.
   */
  borrow<Result>(build: () => Result): Result {
    const held = this.inUse;
    const result = build();
    this.inUse = held;
    if (held === 0 && this.loans >= LOANS_PER_VARIABLE_SET) {
      this.first = this.end;
      this.loans = 0;
    }
    return result;
  }
}
