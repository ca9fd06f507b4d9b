// `const pet = pets.find(isStray); if (pet !== null) pet.name`: the author expects a miss, and tests for the wrong nil.
import type { TSESTree } from '@typescript-eslint/utils';
import { lastName } from '../../ast/names';
import { nameOfNil, NIL } from '../state/kinds';
import { latestOf } from '../state/trail';
import { plainTestsIn } from '../syntax/plain-tests';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';

/** What they find is never nil itself, so a test for the other nil has no purpose. A `Map` may hold `null`. */
const SEARCHES = ['find', 'findLast', 'getElementById', 'querySelector', 'closest', 'getAttribute'];

export default {
  leads: ({ file }) =>
    plainTestsIn(file).flatMap(({ subject, nil }) => (nil === NIL ? [] : (searchIn(file, subject) ?? []))),
  weigh({ file }, finding) {
    const { doubt, subject, trail } = finding;
    const { cause, node } = doubt;
    if (cause.inferred || cause.eitherNil || doubt.origin || searchIn(file, subject) !== node) return finding;
    const passed = new Set(latestOf(trail).map((condition) => condition.node));
    const test = plainTestsIn(file).find(
      (one) => one.nil === (NIL & ~doubt.nil) && passed.has(one.node) && searchIn(file, one.subject) === node,
    );
    if (!test) return finding;
    const reason = `${cause.reason}, and line ${test.node.loc.start.line} tests only for ${nameOfNil(test.nil)}`;
    return { ...finding, doubt: { ...doubt, cause: { ...cause, kind: 'wrong nil', reason, evidence: 'strong' } } };
  },
} satisfies Source;

/** The search that a variable is declared with, if it holds nothing else. */
function searchIn({ bindings }: SourceFile, name: TSESTree.Node): TSESTree.Node | undefined {
  const writes = name.type === 'Identifier' ? bindings.of(name).writes : [];
  const declarator = writes.length === 1 ? writes[0]?.identifier.parent : undefined;
  const call = declarator?.type === 'VariableDeclarator' ? declarator.init : undefined;
  return call?.type === 'CallExpression' && SEARCHES.includes(lastName(call.callee)) ? call : undefined;
}
