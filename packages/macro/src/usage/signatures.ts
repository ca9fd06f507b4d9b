import { isLink, isMember, unwrap, type SyntaxNode } from './syntax';

export const MACRO_MODULE = 'nil.macro';

/** What a module may import from the macro. Both names give the same value. */
export const MACRO_EXPORTS: readonly string[] = ['default', 'nil'];

/** The types that the package exports. TypeScript lets a file import them without `type`. */
export const MACRO_TYPES: readonly string[] = ['ForwardHandler', 'ForwardStep', 'Nil', 'NilTest', 'Probe', 'Scoped'];

/** Each link nests the output one level deeper, and Babel's traversal recurses. */
export const LINK_LIMIT = 256;

/** `nil` is the plain call; the others are its members. */
export type FormName = 'nil' | 'must' | 'probe' | 'strict' | 'using' | 'let' | 'make' | 'forward' | 'scope';

export interface Signature {
  /** How to write the form, for messages. */
  usage: string;
  min: number;
  max: number;
  /** Finds an argument of the wrong shape. `expected` completes the sentence "nil.form …". */
  check?(args: SyntaxNode[]): { node: SyntaxNode; expected: string } | undefined;
}

export const SIGNATURES: Readonly<Record<FormName, Signature>> = {
  nil: { usage: 'nil(a.b.c) or nil(a.b.c, fallback)', min: 1, max: 2 },
  must: { usage: 'nil.must(a.b.c) or nil.must(a.b.c, message)', min: 1, max: 2 },
  probe: { usage: 'nil.probe(a.b.c)', min: 1, max: 1 },
  strict: { usage: 'nil.strict(a.b.c) or nil.strict(a.b.c, fallback)', min: 1, max: 2 },
  using: {
    usage: 'nil.using(isNil, a.b.c) or nil.using(isNil, a.b.c, fallback)',
    min: 2,
    max: 3,
    check: (args) => expectCallable(args[0], 'needs a function as its first argument'),
  },
  let: {
    usage: 'nil.let(a.b, c.d, (b, d) => result)',
    min: 2,
    max: Infinity,
    check: (args) => expectCallable(args.at(-1), 'needs a function as its last argument'),
  },
  make: {
    usage: 'nil.make(a.b.c), nil.make(a.b.c, initial) or nil.make(a.b.c = value)',
    min: 1,
    max: 2,
    check: checkMake,
  },
  forward: {
    usage: 'nil.forward(a.b.c(), handler)',
    min: 2,
    max: 2,
    check: ([chain, handler]) =>
      chain && !isLink(unwrap(chain))
        ? { node: chain, expected: 'needs a chain with at least one link' }
        : expectCallable(handler, 'needs a function as its second argument'),
  },
  scope: {
    usage: 'nil.scope((a) => a.b.c)',
    min: 1,
    max: 1,
    check: ([fn]) =>
      fn && !/^(Arrow)?FunctionExpression$/.test(unwrap(fn).type)
        ? { node: fn, expected: 'needs an arrow function or a function expression, written in place' }
        : undefined,
  },
};

export const MEMBER_FORMS = Object.keys(SIGNATURES).filter((name) => name !== 'nil') as readonly FormName[];

/** `nil`, `nil.must` and so on. */
export function displayName(form: FormName): string {
  return form === 'nil' ? form : `nil.${form}`;
}

type Fault = ReturnType<NonNullable<Signature['check']>>;

const NEVER_CALLABLE = /Literal$|^(Array|Object|Binary|Unary|Update)Expression$/;

function expectCallable(node: SyntaxNode | undefined, expected: string): Fault {
  return node && NEVER_CALLABLE.test(unwrap(node).type) ? { node, expected } : undefined;
}

function checkMake([first, initial]: SyntaxNode[]): Fault {
  if (!first) return undefined;
  let target = unwrap(first);
  if (target.type === 'AssignmentExpression' && target.left) {
    if (target.operator !== '=') return { node: first, expected: `assigns with = only, not ${target.operator}` };
    if (initial) return { node: initial, expected: 'takes no initial value with an assignment' };
    target = unwrap(target.left);
  }
  return isMember(target) ? undefined : { node: target, expected: 'needs a chain that ends in a member' };
}
