// `open() { if (this.train) this.train.hold(); }  alarm() { this.train.brake(); }`
// One guard in a file says little, so there has to be a second sign: few functions do without it.
import type { TSESTree } from '@typescript-eslint/utils';
import { enclosing } from '../../ast/enclosing';
import { lastName } from '../../ast/names';
import { encloses, isBranching, isLoop, oneOf } from '../../ast/node-types';
import { unwrap } from '../../ast/wrappers';
import type { AccessPath } from '../state/access-path';
import type { Cause } from '../state/doubt';
import { NIL } from '../state/kinds';
import { homeOf } from '../syntax/callee';
import { isCalledUnderGuard } from '../syntax/callers';
import { declarationOf } from '../syntax/declarations';
import { guardsIn, type Habit } from '../syntax/guards';
import { holdsPrimitive, isError, isPlainlyThere } from '../syntax/holdings';
import { isOptionalLink } from '../syntax/nil-tests';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';

const IN_OTHER_FUNCTIONS: Cause = {
  kind: 'guarded in other functions',
  reason: 'line {line} guards {code} against that, but this use has no guard',
  advice: 'Guard this use or, if the value is always there, remove the check on line {line}.',
  evidence: 'weak',
  eitherNil: true,
  inferred: true,
  perFunction: true,
};

/** The flow does not lead from this use to the test: a loop or another branch lies between. */
const FURTHER_DOWN: Cause = { ...IN_OTHER_FUNCTIONS, kind: 'tested later' };

/** A ref is a matter of React's phases. The others come with their object, whatever a wary function tests. */
const NEVER_MISSING = /^(?:current|webContents|req|classList|dataset|prototype)$/;

export default {
  rank: 9,
  used({ file, graph }, { node, path }) {
    if (file.settings.strongOnly || (path && isOfThePlatform(path, graph.node))) return undefined;
    const copied = copiedVariable(file, node);
    const habit = guardsIn(file).habitOf(copied ?? node);
    if (!habit || isPlainlyThere(file, node) || isError(file, node) || holdsPrimitive(file, copied ?? node))
      return undefined;
    if (declarationOf(file, node)?.nil === 0) return undefined;
    const own = habit.guards.get(homeOf(node));
    if (own) return isOutOfReach(file, own, node, copied) ? { cause: FURTHER_DOWN, node: own, nil: NIL } : undefined;
    const guard = isTheHabit(file, node, habit) ? clearestGuard(habit) : undefined;
    return guard && { cause: IN_OTHER_FUNCTIONS, node: guard, nil: NIL };
  },
} satisfies Source;

/** `window.chrome`, or a constant of the module that holds `navigator.locks`: one test covers the whole program. */
function isOfThePlatform({ binding, parent, link }: AccessPath, func: TSESTree.Node): boolean {
  if (binding.isGlobal) return !link.startsWith('[');
  return !parent && binding.owner !== func && binding.owner?.type === 'Program';
}

/** The `isbn` of `let code = isbn; if (isbn) code = …; code.trim()`, which is copied before it is tested. */
function copiedVariable({ bindings }: SourceFile, node: TSESTree.Node): TSESTree.Node | undefined {
  const definition = node.type === 'Identifier' ? bindings.of(node).definition : undefined;
  const init = definition?.type === 'Variable' && definition.node.id === definition.name ? definition.node.init : null;
  return init?.type === 'Identifier' ? init : undefined;
}

const isCase = oneOf('SwitchCase');

/** A test above the use has been followed, and so has one straight below. A variable that is assigned again is another. */
function isOutOfReach(file: SourceFile, test: TSESTree.Node, use: TSESTree.Node, copied?: TSESTree.Node): boolean {
  if (isOptionalLink(test) || test.range[0] < (copied ?? use).range[0]) return false;
  // A handler runs when the markup allows, and each case of a `switch` has a value of its own shape.
  if (file.graphs.of(test) !== file.graphs.of(use) || enclosing(test, isCase) !== enclosing(use, isCase)) return false;
  const aside = enclosing(use, (outer) => isLoop(outer) || isBranching(outer));
  if (!copied && (!aside || encloses(aside, test))) return false;
  const name = unwrap(copied ?? use);
  if (name.type !== 'Identifier') return name.type === 'MemberExpression';
  const { isConstant, owner } = file.bindings.of(name);
  return isConstant && owner === file.graphs.of(use).node;
}

function isTheHabit(file: SourceFile, use: TSESTree.Node, habit: Habit): boolean {
  const { guards, reliers } = habit;
  // A copy in a variable is mostly made where the value is known to be there.
  const isMember = unwrap(use).type === 'MemberExpression' && !NEVER_MISSING.test(lastName(use));
  if (!isMember || isCalledUnderGuard(file, homeOf(use), habit)) return false;
  // In TypeScript the compiler has agreed to the use, so it takes more.
  return reliers.size <= (file.isTyped ? 1 : 2) * guards.size;
}

function clearestGuard({ guards }: Habit): TSESTree.Node | undefined {
  const all = [...guards.values()];
  return all.find((guard) => !isOptionalLink(guard)) ?? all[0];
}
