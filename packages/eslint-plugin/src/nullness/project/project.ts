// The files around the one being linted, and what has been worked out about them. It lasts as long as the process.
import { readText, stampOf } from './disk';
import { habitIn, type Habit } from './habits';
import { MethodIndex } from './method-index';
import { Module } from './module';
import { Resolver } from './resolver';

/** How long what is known of the folders is trusted at least, in milliseconds. */
const TRUST_TIME = 5000;
/** It is also trusted for this many times as long as it took to look through them. */
const TRUST_FACTOR = 50;

/** How many files are enough to show a habit. */
const CALLER_LIMIT = 200;

/** In characters. */
const MINIFIED_SIZE = 50_000;

/** Tells whether something that an answer was worked out from is still so. */
type Premise = () => boolean;

interface Answer<Value> {
  readonly value: Value;
  readonly premises: readonly Premise[];
  /** The last turn in which the premises held. */
  turn: number;
}

export class Project {
  private resolver = new Resolver();
  private readonly modules = new Map<string, { readonly module: Module | undefined; readonly turn: number }>();
  private readonly indexes = new Map<string, MethodIndex>();
  private readonly updated = new Set<MethodIndex>();
  /** Those of the answer that is being worked out. */
  private premises: Premise[] | undefined;
  /** Counts the files that have been linted. A file is looked at once in a turn. */
  private turn = 0;

  private readonly linted = new Set<string>();
  private last: { readonly file: string; readonly text: string } | undefined;
  private trustedUntil = 0;

  /**
   * Starts on a file. A change to a file that an answer rests on is always seen. To look through the folders for new
   * files each time would be quadratic, so that waits until time has passed or a file comes round again, as it does
   * in a new run. The same file with other text is just the next pass of `--fix`, or a key that was pressed.
   */
  begin(file: string, text: string): void {
    this.turn++;
    const isEdit = this.last?.file === file && this.last.text !== text;
    if ((this.linted.has(file) && !isEdit) || performance.now() > this.trustedUntil) {
      this.resolver = new Resolver();
      this.updated.clear();
      this.linted.clear();
      this.trustedUntil = performance.now() + TRUST_TIME;
    }
    this.linted.add(file);
    this.last = { file, text };
  }

  packageAround(folder: string): string | undefined {
    return this.resolver.packageAround(folder);
  }

  /** The module that an import in a folder names. */
  imported(specifier: string, folder: string): Module | undefined {
    const module = this.find(specifier, folder);
    this.premises?.push(() => this.find(specifier, folder) === module);
    return module;
  }

  /** The modules that may define a method, in the files under a folder. None if there are more than `limit`. */
  defining(name: string, root: string, limit: number): readonly Module[] {
    const find = (): Module[] => {
      const files = this.indexOf(root).filesDefining(name);
      return files.length > limit ? [] : files.flatMap((file) => this.open(file) ?? []);
    };
    const modules = find();
    this.premises?.push(() => isSameList(find(), modules));
    return modules;
  }

  /** How the files under a folder, but for one, treat the result of a callee. */
  habitOf(callee: string, root: string, except: string): Habit {
    const files = this.indexOf(root).filesCalling(callee.slice(callee.lastIndexOf('.') + 1));
    const habits = files.slice(0, CALLER_LIMIT).flatMap((file) => {
      const module = file === except ? undefined : this.open(file);
      return module ? this.answer(module, `habit ${callee}`, () => habitIn(module.text, callee)) : [];
    });
    const sum = (count: keyof Habit): number => habits.reduce((total, habit) => total + habit[count], 0);
    return { tested: sum('tested'), relied: sum('relied') };
  }

  /** Works out an answer once, and again when a module that it looked at has changed, however far away. */
  answer<Value>(module: Module, question: string, workOut: () => Value): Value {
    let answer = module.answers.get(question) as Answer<Value> | undefined;
    if (!answer || !this.holds(answer)) {
      const outer = this.premises;
      const premises = (this.premises = []);
      try {
        answer = { value: workOut(), premises, turn: this.turn };
      } finally {
        this.premises = outer;
      }
      module.answers.set(question, answer);
    }
    this.relyOn(answer);
    return answer.value;
  }

  /** Apart from `answer`, so that the premise does not hold on to `workOut` and the syntax trees in its reach. */
  private relyOn(answer: Answer<unknown>): void {
    this.premises?.push(() => this.holds(answer));
  }

  private holds(answer: Answer<unknown>): boolean {
    if (answer.turn !== this.turn && answer.premises.every((premise) => premise())) answer.turn = this.turn;
    return answer.turn === this.turn;
  }

  private find(specifier: string, folder: string): Module | undefined {
    const file = this.resolver.resolve(specifier, folder);
    return file === undefined ? undefined : this.open(file);
  }

  private open(file: string): Module | undefined {
    const known = this.modules.get(file);
    if (known?.turn === this.turn) return known.module;
    const stamp = stampOf(file);
    let module = known?.module;
    if (module?.stamp !== stamp) {
      const text = stamp && readText(file);
      module = stamp && text && !isMinified(text) ? new Module(file, stamp, text) : undefined;
    }
    this.modules.set(file, { module, turn: this.turn });
    return module;
  }

  private indexOf(root: string): MethodIndex {
    const index = this.indexes.get(root) ?? new MethodIndex(root);
    if (!this.updated.has(index)) {
      const start = performance.now();
      index.update();
      if (this.indexes.has(root)) this.trustedUntil += TRUST_FACTOR * (performance.now() - start);
      this.indexes.set(root, index);
      this.updated.add(index);
    }
    return index;
  }
}

/** Much code on a few lines. Such a file costs a lot to parse, and its names say nothing. */
function isMinified(text: string): boolean {
  return text.length > MINIFIED_SIZE && text.trim().length > MINIFIED_SIZE && text.split('\n', 10).length < 10;
}

function isSameList(some: readonly Module[], others: readonly Module[]): boolean {
  return some.length === others.length && some.every((module, index) => module === others[index]);
}
