// Which expressions a file guards against nil, and in which of its functions it does not.
import type { TSESTree } from '@typescript-eslint/utils';
import { isEmptyCollection } from '../../ast/empty-literal';
import { lastName } from '../../ast/names';
import { oneOf } from '../../ast/node-types';
import { staticName, staticString } from '../../ast/static-name';
import { isWrapper, unwrap } from '../../ast/wrappers';
import { PRIMITIVE_MEMBERS } from '../models/results';
import { functionName, homeOf } from './callee';
import { ownerOfThis } from './fields';
import type { FileSyntax } from './file-syntax';
import { memoizedInFile } from './memo';
import { isNegation } from './nil-tests';
import type { Forking } from './outline';

/** What the functions of a file do with one expression. */
export interface Habit {
  /** By function: its first deliberate guard, or else its first `?.`. */
  readonly guards: Map<TSESTree.Node, TSESTree.Node>;
  /** The functions that rely on it and never test it. */
  readonly reliers: Set<TSESTree.Node>;
}

interface Sighting {
  readonly node: TSESTree.Node;
  /** A bare `if (a)` may ask about a flag or an empty string. It is a guard only in a function that relies on `a`. */
  readonly role: 'test' | 'guard' | 'use';
}

/** How many links and copies a key follows. */
const KEY_LIMIT = 8;

export const guardsIn = memoizedInFile((file: FileSyntax) => new Guards(file));

export class Guards {
  /** By the word that the key ends in. Only words that some test has are here. */
  private readonly sightings = new Map<string, Sighting[]>();
  private readonly habits = new Map<string, Map<string, Habit>>();

  constructor(private readonly file: FileSyntax) {
    const { forks, members } = file.outline;
    for (const fork of forks) this.noteFork(fork);
    for (const { optional, object } of members) if (optional) this.note(object, 'guard');
    for (const member of this.sightings.size > 0 ? members : []) {
      if (!member.optional) this.note(member.object, 'use');
      const { parent } = member;
      if (parent.type === 'CallExpression' && parent.callee === member)
        this.note(member, parent.optional ? 'guard' : 'use');
    }
  }

  /** Nothing if no function guards the expression. */
  habitOf(expression: TSESTree.Node): Habit | undefined {
    const word = this.wordOf(expression);
    const sightings = this.sightings.get(word);
    if (!sightings) return undefined;
    if (!this.habits.has(word)) this.habits.set(word, this.habitsIn(sightings));
    return this.habits.get(word)?.get(this.keyOf(expression) ?? '');
  }

  private noteFork(fork: Forking): void {
    if (fork.type !== 'LogicalExpression') return this.noteTest(fork.test, 'test');
    this.noteTest(fork.left, fork.operator !== '&&' && isEmptyValue(fork.right) ? 'guard' : 'test');
  }

  private noteTest(written: TSESTree.Node, role: Sighting['role']): void {
    let node = unwrap(written);
    while (isNegation(node) || node.type === 'LogicalExpression')
      node = unwrap(isNegation(node) ? node.argument : node.right);
    if (node.type === 'BinaryExpression') {
      const isTypeof = node.left.type === 'UnaryExpression' && staticString(node.right) === 'undefined';
      if (isTypeof) this.note((node.left as TSESTree.UnaryExpression).argument, 'test');
      else if (this.file.origins.isNilLiteral(node.right)) this.note(node.left, 'test');
    } else {
      this.note(node, role);
    }
  }

  private note(node: TSESTree.Node, role: Sighting['role']): void {
    const word = this.wordOf(node);
    const sightings = this.sightings.get(word);
    if (sightings) sightings.push({ node, role });
    else if (role !== 'use' && word) this.sightings.set(word, [{ node, role }]);
  }

  private habitsIn(sightings: readonly Sighting[]): Map<string, Habit> {
    const byKey = new Map<string, Map<TSESTree.Node, Partial<Record<Sighting['role'], TSESTree.Node>>>>();
    for (const { node, role } of sightings) {
      const key = this.keyOf(node);
      if (key === undefined) continue;
      const home = homeOf(node);
      // A template's `v-if` decides which of the script's functions run at all.
      if (home === this.file.template?.render) continue;
      // `this.options = this.options || {}` in a constructor makes sure of it for all methods.
      if (role !== 'use' && functionName(home) === 'constructor') continue;
      const homes = byKey.get(key) ?? new Map();
      byKey.set(key, homes.set(home, { [role]: node, ...homes.get(home) }));
    }
    const habits = new Map<string, Habit>();
    for (const [key, homes] of byKey) {
      const habit: Habit = { guards: new Map(), reliers: new Set() };
      const isOwnObject =
        /^this@\w+\.[\w$]+$/.test(key) && [...homes.values()].some(({ use }) => use && !isUsedAsPrimitive(use));
      for (const [home, { test, guard, use }] of homes) {
        // `if (this.map) this.update()`: another function's use shows that the field holds an object.
        const guarding = (use || isOwnObject ? test : undefined) ?? guard;
        if (guarding) habit.guards.set(home, guarding);
        else if (use) habit.reliers.add(home);
      }
      if (habit.guards.size > 0) habits.set(key, habit);
    }
    return habits;
  }

  /** The last word of the key, which is quick to find. */
  private wordOf(expression: TSESTree.Node): string {
    const node = this.copied(expression);
    if (node.type === 'Property') return staticName(node) ?? '';
    return node.type === 'MemberExpression' && node.computed ? lastName(node.object) : lastName(node);
  }

  /** The same for what means the same in two functions: `this.map`, `row.owner`, `cache[id]`. */
  private keyOf(expression: TSESTree.Node, room = KEY_LIMIT, isRoot = false): string | undefined {
    const source = this.copied(expression);
    const node = isRoot && source.type !== 'ThisExpression' ? unwrap(expression) : source;
    const below = (owner: TSESTree.Node | null, link: string): string | undefined => {
      const key = owner && room > 0 ? this.keyOf(owner, room - 1, true) : undefined;
      return key && key + link;
    };
    switch (node.type) {
      case 'ThisExpression':
        return isRoot ? `this@${ownerOfThis(node)?.range[0]}` : undefined;
      case 'Identifier':
        // The members of two variables of one name are likely to be alike. The variables themselves need not be.
        return isRoot ? node.name : `${node.name}@${this.file.bindings.of(node).id}`;
      case 'MemberExpression':
        return below(
          node.object,
          node.computed ? `[${this.file.sourceCode.getText(node.property)}]` : `.${lastName(node)}`,
        );
      case 'Property':
        return below((node.parent.parent as TSESTree.VariableDeclarator).init, `.${staticName(node)}`);
      case 'CallExpression':
        return isRoot ? below(node.callee, `(${node.arguments.map(staticString).join('')})`) : undefined;
      default:
        return undefined;
    }
  }

  /** For a variable that is given one value: the member that it copies, or its place in a pattern. */
  private copied(expression: TSESTree.Node): TSESTree.Node {
    const node = isWrapper(expression) ? unwrap(expression) : expression;
    if (node.type !== 'Identifier') return node;
    const { definition, writes } = this.file.bindings.of(node);
    if (definition?.type !== 'Variable' || writes.length !== 1 || !definition.node.init) return node;
    const { parent } = definition.name;
    if (parent.type === 'Property' && parent.parent === definition.node.id && !parent.computed) return parent;
    const { init } = definition.node;
    const value = unwrap(init);
    return parent === definition.node && isCopied(value) ? value : node;
  }
}

const isCopied = oneOf('MemberExpression', 'ThisExpression');

function isUsedAsPrimitive({ parent }: TSESTree.Node): boolean {
  return parent !== undefined && PRIMITIVE_MEMBERS.has(lastName(parent));
}

/** `[]`, `{}` or `''` */
function isEmptyValue(node: TSESTree.Node): boolean {
  return isEmptyCollection(node) || staticString(node) === '';
}
