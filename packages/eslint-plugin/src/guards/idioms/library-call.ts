import type { TSESTree } from '@typescript-eslint/utils';
import { readChain, type ChainLink } from '../../ast/chain';
import { literalOf, type Primitive } from '../../ast/constant';
import { excerpt } from '../../ast/excerpt';
import { isFunction } from '../../ast/functions';
import type { Imported } from '../../ast/imported';
import { walk } from '../../ast/walk';
import { atLeast, copy, join, type Code } from '../../fix/code';
import { quoted } from '../../fix/layout';
import { Precedence } from '../../fix/precedence';
import { releaseImport } from '../../fix/release-import';
import { replaceExpression } from '../../fix/replace';
import type { Facts } from '../facts';
import type { Guard } from '../guard';
import { observe } from '../position';
import { follow, stepsOf, type Step } from '../steps';
import { UNAFFECTED, UNKNOWN, type Outcome } from '../values';

/** A key of a library's path: its name, or the expression that gives it. */
export type Key = string | TSESTree.Node;

/** A call that reads a path from an object. */
export interface LibraryCall {
  node: TSESTree.CallExpression;
  imported: Imported;
  object: TSESTree.Node;
  keys: Key[];
  fallback?: TSESTree.Node | undefined;
  /**
   * What the library gives, where a chain of `?.` gives `end`.
   *
   * @param value The first falsy value on the way.
   * @param isBreak Whether a key of the path is read from that value.
   */
  gives(end: Outcome, value: Primitive, isBreak: boolean): Outcome;
}

/** The part of a guard that the libraries share. */
export function libraryGuard(library: LibraryCall, facts: Facts): Omit<Guard, 'idiom'> {
  const { sourceCode } = facts;
  const { node, object, keys, fallback } = library;
  const chain = readChain(object, sourceCode);
  const names = keys.map((key) => nameOf(key, facts));
  const path = names.map((name): Step => ({ name, isCall: false, optional: true, startsNewChain: false }));
  const steps = [...stepsOf(chain, sourceCode), ...path];

  const print = (optional: boolean, count = keys.length): Code =>
    join(
      optional ? Precedence.optionalChain : Precedence.call,
      atLeast(Precedence.optionalChain, copy(sourceCode, object)),
      ...keys.slice(0, count).map((key) => printKey(key, optional, facts)),
    );
  const eager = [...keys, fallback].find((part) => typeof part === 'object' && mayHaveEffects(part, facts));

  return {
    loc: node.loc,
    root: chain.root,
    steps,
    subjects: [
      ...[chain.root, ...chain.links].map((part) => facts.subject(part)),
      ...keys.map((_, index) => ({
        text: () => print(false, index + 1).text,
        values: () => facts.valuesAlong(object, names.slice(0, index + 1)),
      })),
    ],
    original(depth, value) {
      const outcome = library.gives(
        follow(steps, depth, value),
        value,
        depth >= chain.links.length && depth < steps.length,
      );
      return outcome === UNKNOWN ? UNAFFECTED : outcome;
    },
    observe: (outcome) => observe(outcome, node, sourceCode),
    print: (optional) => print(optional),
    place: (code) => [
      ...releaseImport(facts.context, library.imported.variable, node),
      replaceExpression(sourceCode, node, code),
    ],
    caveat:
      typeof eager === 'object' ? `the rewrite does not always evaluate '${excerpt(eager, sourceCode)}'` : undefined,
  };
}

/** The keys of links that are all public members. */
export function pathKeys(links: readonly ChainLink[]): Key[] | undefined {
  const keys = links.flatMap((link): Key[] => {
    if (link.type !== 'MemberExpression' || link.property.type === 'PrivateIdentifier') return [];
    return [link.computed ? link.property : link.property.name];
  });
  return keys.length > 0 && keys.length === links.length ? keys : undefined;
}

export function nameOf(key: Key, { sourceCode }: Facts): string | undefined {
  if (typeof key === 'string') return key;
  const literal = literalOf(key, sourceCode);
  return literal && String(literal.value);
}

function printKey(key: Key, optional: boolean, facts: Facts): Code {
  const { sourceCode } = facts;
  const name = nameOf(key, facts) ?? '';
  if (/^[A-Za-z_$][\w$]*$/.test(name)) return join(Precedence.call, optional ? '?.' : '.', name);
  const isIndex = /^(?:0|[1-9]\d{0,14})$/.test(name);
  const inner = typeof key === 'string' ? (isIndex ? name : quoted(sourceCode, name)) : copy(sourceCode, key);
  return join(Precedence.call, optional ? '?.[' : '[', inner, ']');
}

/** Whether it makes a difference if the expression is left out. Reading a member can throw. */
function mayHaveEffects(node: TSESTree.Node, facts: Facts): boolean {
  for (const part of walk([node], facts.sourceCode, (inner) => (isFunction(inner) ? [] : undefined))) {
    if (part.type === 'MemberExpression' && !part.optional && facts.canBeNil(part.object)) return true;
    if (/^(?:Assignment|Await|Call|Import|New|TaggedTemplate|Update|Yield)Expression$|^Spread/.test(part.type))
      return true;
    if (part.type === 'UnaryExpression' && part.operator === 'delete') return true;
  }
  return false;
}
