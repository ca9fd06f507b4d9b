import type * as t from '@babel/types';
import type { Names } from './names';
import { call, id, locate, type Argument } from './nodes';

/**
 * A function that the output needs. It is written into the file once, by default as a declaration: those are
 * hoisted, so they work even when an import cycle calls into the module before it has run.
 */
export interface Helper {
  name: string;
  /** ES5 source. `self` is the helper's name in this file, and `builtin` names a global that the file may shadow. */
  source(self: string, builtin: (name: string) => string): string;
  /** An expression with the same meaning. Engines run a constant faster, but it is not there until its line has run. */
  constant?: string;
}

/** The helpers that one file uses. */
export class Helpers {
  /** Whether the code that is being built runs only after the first line of its file has, so a constant will do. */
  constantsAreReady = false;
  private readonly functions = new Map<Helper, string>();
  private readonly constants = new Map<Helper, string>();

  constructor(private readonly names: Names) {}

  /** A reference to the helper. A stack frame that calls it maps to `origin`. */
  reference(helper: Helper, origin: t.Node): t.Identifier {
    const used = helper.constant && this.constantsAreReady ? this.constants : this.functions;
    let name = used.get(helper);
    if (name === undefined) {
      name = this.names.fresh(helper.name);
      used.set(helper, name);
    }
    return locate(id(name), origin);
  }

  call(helper: Helper, args: Argument[], origin: t.Node): t.CallExpression {
    return call(this.reference(helper, origin), args);
  }

  /** The source of each constant that is used. They go at the start of the file. */
  declareConstants(): string[] {
    return [...this.constants].map(([{ constant }, name]) => `const ${name} = /* #__PURE__ */ ${constant};`);
  }

  /** The source of each hoisted function that is used. */
  declareFunctions(builtin: (name: string) => string): string[] {
    return [...this.functions].map(([{ source }, name]) => source(name, builtin));
  }
}

/**
 * `_call(fn, receiver, ...args)`. Unlike `fn.call(…)` it reads nothing from `fn`. It is a bound `call`, which the
 * hoisted form puts in its own place on first use.
 */
export const CALL: Helper = {
  name: 'call',
  source: (self) => `function ${self}() {
    ${self} = ${self}.call.bind(${self}.call);
    return ${self}.apply(void 0, arguments);
  }`,
  constant: '[].map.call.bind([].map.call)',
};

/** A tag that gives what it is called with, so that the real tag can be called with a receiver. */
export const TAG_ARGUMENTS: Helper = {
  name: 'tagArguments',
  source: (self) => `function ${self}() { return [].slice.call(arguments); }`,
};

/** Converts an object that is used as a key, so that later uses of the key cannot convert it again. */
export const TO_KEY: Helper = {
  name: 'toKey',
  source: (self, builtin) => `function ${self}(key) {
    if (${builtin('Object')}(key) !== key) return key;
    var holder = ${builtin('Object')}.create(null);
    holder[key] = true;
    return ${builtin('Object')}.keys(holder).concat(${builtin('Object')}.getOwnPropertySymbols(holder))[0];
  }`,
};

/** Helper source that throws a TypeError whose stack starts at the helper's caller. */
export function throwTypeError(message: string, self: string, builtin: (name: string) => string): string {
  return `var error = new ${builtin('TypeError')}(${message});
    if (${builtin('Error')}.captureStackTrace) ${builtin('Error')}.captureStackTrace(error, ${self});
    throw error;`;
}
