// Finds the uses that a nil may get to, without the engine. It errs on the side of a use too many.
import type { TSESTree } from '@typescript-eslint/utils';
import { enclosing } from '../../ast/enclosing';
import { dottedName } from '../../ast/names';
import { encloses, isLoop } from '../../ast/node-types';
import { withWrappers } from '../../ast/wrappers';
import { startsGraph } from '../flow/graphs';
import { REJECTING } from '../models/calls';
import { NIL, type Kinds } from '../state/kinds';
import type { FileSyntax } from './file-syntax';
import { groupBy } from './group-by';
import { keyOf, wordOf } from './keys';
import { plainTestsIn, regionsOf, type PlainTest, type Region } from './plain-tests';
import { restsAfter } from './surely-assigned';
import { handedOn, isHandedOver, isUsedOrKept } from './used-or-kept';

type Node = TSESTree.Node;

/** A place from which on a path may hold nil. */
export interface Suspect {
  readonly node: Node;
  readonly subject: Node;
  readonly word: string;
  /** A guard has to stop these. */
  readonly nil: Kinds;
}

interface Guard {
  readonly node: Node;
  readonly nil: Kinds;
  readonly regions: readonly Region[];
}

interface Question<Kind> {
  /** Whether an argument counts as a use. */
  readonly isHanded?: boolean;
  /** Whether a test for `null` alone, or for `undefined` alone, is guard enough. */
  readonly takesEitherNil?: boolean;
  /** Whether a use that is in the suspect's function, and has no guard, could come to a report. */
  matters(suspect: Kind, use: Node, isAfter: boolean): boolean;
}

/** With more pairs of a suspect and a use for one path, the engine is the quicker way. */
const PAIR_LIMIT = 4000;

export function unguardedUses<Kind extends Suspect>(
  file: FileSyntax,
  suspects: readonly Kind[],
  { isHanded = false, takesEitherNil, matters }: Question<Kind>,
): Node[] {
  if (suspects.length === 0) return [];
  const { sourceCode } = file;
  const uses = usesOf(file, new Set(suspects.map(({ word }) => word)), isHanded);
  const guards = new Guards(file);
  const found: Node[] = [];
  for (const [key, group] of groupBy(suspects, ({ subject }) => keyOf(subject, sourceCode))) {
    const candidates = uses.get(key) ?? [];
    if (group.length * candidates.length > PAIR_LIMIT) {
      for (const use of candidates) found.push(use);
      for (const { node } of group) found.push(node);
      continue;
    }
    for (const suspect of candidates.length > 0 ? group : []) {
      const { node, subject } = suspect;
      const home = startsGraph(node) ? node : (enclosing(node, startsGraph) as Node);
      for (const use of candidates) {
        if (use === subject || !encloses(home, use) || !mayInherit(file, home, use)) continue;
        const start = use.range[0] >= node.range[0] ? node.range[0] : startOfLoop(node, use, home);
        if (!matters(suspect, use, start !== undefined)) continue;
        if (start === undefined || !guards.cover(key, takesEitherNil ? { ...suspect, nil: 0 } : suspect, start, use))
          found.push(node, use);
      }
    }
  }
  return found;
}

/** A function inside gets the doubts about constants only. */
function mayInherit({ bindings }: FileSyntax, home: Node, use: Node): boolean {
  return enclosing(use, startsGraph) === home || (use.type === 'Identifier' && bindings.of(use).isConstant);
}

/** That of the innermost loop which leads from the suspect back to the use. */
function startOfLoop(suspect: Node, use: Node, home: Node): number | undefined {
  const loop = enclosing(suspect, (outer) => outer === home || (isLoop(outer) && encloses(outer, use)));
  return loop === home ? undefined : loop?.range[0];
}

/** By their keys: the paths that end in one of the words, where they are used or copied. */
function usesOf(
  { outline, sourceCode }: FileSyntax,
  words: ReadonlySet<string>,
  isHanded: boolean,
): Map<string, Node[]> {
  const uses = new Map<string, Node[]>();
  const add = (key: string | undefined, use: Node): unknown =>
    key && (uses.get(key)?.push(use) ?? uses.set(key, [use]));
  for (const name of outline.names) {
    if (!words.has(name.name)) continue;
    const { parent } = name;
    if (parent.type === 'Property' && parent.key === name && parent.parent.parent.type === 'VariableDeclarator') {
      const { id, init } = parent.parent.parent;
      if (init && id === parent.parent) add(`${keyOf(init, sourceCode)}.${name.name}`, parent);
    }
    let path: Node | undefined =
      parent.type === 'MemberExpression' && parent.property === name && !parent.computed ? parent : name;
    for (; path; path = longer(path)) if (isRelied(path, isHanded)) add(keyOf(path, sourceCode), path);
  }
  return uses;
}

/** `rows[i]` or `get(id)`, which end in the same word as `rows` and `get`. */
function longer(path: Node): Node | undefined {
  const whole = withWrappers(path);
  const { parent } = whole;
  if (parent?.type === 'MemberExpression') return parent.computed && parent.object === whole ? parent : undefined;
  return parent?.type === 'CallExpression' && parent.callee === whole ? parent : undefined;
}

export function isRelied(node: Node, isHanded: boolean): boolean {
  const value = handedOn(node, true);
  const { parent } = value;
  switch (parent?.type) {
    case 'CallExpression':
      if (parent.callee === value) return !parent.optional;
      return isHanded || (parent.arguments[0] === value && REJECTING.test(dottedName(parent.callee) ?? ''));
    case 'MemberExpression':
      return parent.object === value && !parent.optional;
    case 'VariableDeclarator':
      return parent.init === value;
    case 'AssignmentPattern':
      return parent.right === value;
    case 'NewExpression':
      return isHanded || parent.callee === value;
    case 'SpreadElement':
      return parent.parent.type !== 'ObjectExpression';
    case 'TaggedTemplateExpression':
    case 'YieldExpression':
      return true;
    case 'Property':
      return isHanded && parent.value === value && isHandedOver(parent.parent);
    default:
      return isUsedOrKept(value) || (isHanded && isHandedOver(value));
  }
}

/** The tests and assignments after which a path is not nil. */
class Guards {
  private readonly byKey = new Map<string, readonly Guard[]>();
  private tests: Map<string, PlainTest[]> | undefined;
  private assignments: Map<string, TSESTree.AssignmentExpression[]> | undefined;

  constructor(private readonly file: FileSyntax) {}

  /** Whether one of them lies between `start` and the use, on every way. */
  cover(key: string, suspect: Suspect, start: number, { range: [at] }: Node): boolean {
    return this.of(key, suspect.word).some(({ node, nil, regions }) => {
      if (node.range[0] < start || node.range[0] > at || suspect.nil & ~nil) return false;
      const isOwn = node === suspect.node;
      return regions.some(({ range, isShared }) => range[0] <= at && at < range[1] && (isOwn || !isShared));
    });
  }

  private of(key: string, word: string): readonly Guard[] {
    const { file } = this;
    let guards = this.byKey.get(key);
    if (guards) return guards;
    this.tests ??= groupBy(plainTestsIn(file), (test) => test.word);
    this.assignments ??= groupBy(file.outline.assignments, ({ left, operator }) =>
      operator === '=' ? wordOf(left) : undefined,
    );
    const isOfKey = (node: Node): boolean => keyOf(node, file.sourceCode) === key;
    const tests = this.tests.get(word)?.filter(({ subject }) => isOfKey(subject)) ?? [];
    const assignments = this.assignments.get(word)?.filter(isOfKey) ?? [];
    guards = [
      ...tests.map((test) => ({ node: test.node, nil: test.nil, regions: regionsOf(file, test) })),
      ...assignments.map((node) => {
        const ranges = restsAfter(node, isOfKey);
        return { node, nil: NIL, regions: ranges.map((range) => ({ range, isShared: false })) };
      }),
    ];
    this.byKey.set(key, guards);
    return guards;
  }
}
