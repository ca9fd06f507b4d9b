// The leads for a contradiction: the uses that a test for nil may be strong evidence against.
import type { TSESTree } from '@typescript-eslint/utils';
import { lastStatement } from '../../ast/functions';
import { nextLink } from '../../ast/links';
import { dottedName, lastName } from '../../ast/names';
import { encloses, isLoop } from '../../ast/node-types';
import { staticString } from '../../ast/static-name';
import type { FileSyntax } from './file-syntax';
import { isParameter } from './holdings';
import { asksForNil, conditionOf, isNegation } from './nil-tests';
import { plainTestsIn, type PlainTest } from './plain-tests';
import { unguardedUses } from './unguarded';
import { handedOn } from './used-or-kept';

type Node = TSESTree.Node;

const JUMP = /\b(?:return|throw|continue|break)\b/;

export function usesOfTested(file: FileSyntax): Node[] {
  const { forks, operations, tests, calls } = file.outline;
  const suspects = plainTestsIn(file).filter(({ isLink, node }) => !isLink || isNegation(node.parent));
  return [
    ...unguardedUses(file, suspects, {
      takesEitherNil: true,
      matters: (test, use, isAfter) => matters(file, test, use, isAfter),
    }),
    // `(a && a.b).c`, and `a = b && b.c` for a parameter
    ...forks.filter(
      (fork) =>
        fork.type === 'LogicalExpression' &&
        fork.operator === '&&' &&
        (nextLink(fork) ?? isGivenToParameter(file, fork)),
    ),
    ...operations.filter((node) => isOddTest(file, node)),
    ...tests.filter((test) => file.origins.isNilLiteral(test) || staticString(test) === 'undefined'),
    ...calls.filter(({ callee }) => lastName(callee) === 'is' && dottedName(callee) === 'Object.is'),
  ];
}

function matters(file: FileSyntax, { node, isLink }: PlainTest, use: Node, isAfter: boolean): boolean {
  const condition = conditionOf(node);
  const fork = condition.parent as Node;
  if (isLink) return isAfter && encloses(fork, use);
  if (isAfter && isGivenToParameter(file, use)) return true;
  const isCopy = !isUsed(use);
  if (encloses(condition, use)) return isAfter || !isCopy;
  if (asksForNil(node)) return isAfter || (fork.type === 'IfStatement' && isParameter(file, use));
  if (!isAfter) return false;
  if (encloses(fork, use)) return true;
  if (!isCopy && isParameter(file, use) && condition.range[0] === node.range[0]) return true;
  // `if (a) return; a.b` and `while (a) …; a.b`
  if (fork.type !== 'IfStatement') return isLoop(fork);
  const last = lastStatement(fork.consequent);
  return last !== undefined && JUMP.test(file.sourceCode.getText(last));
}

function isGivenToParameter(file: FileSyntax, value: Node): boolean {
  const { parent } = handedOn(value, true);
  return parent?.type === 'AssignmentExpression' && isParameter(file, parent.left);
}

/** As opposed to being copied. */
function isUsed(node: Node): boolean {
  const { parent } = handedOn(node, true);
  if (parent?.type === 'VariableDeclarator') return parent.id.type !== 'Identifier';
  return parent?.type !== 'AssignmentExpression' || parent.left.type.endsWith('Pattern');
}

/** `a & a.b` and `typeof a !== 'null'`, which are meant as guards. */
function isOddTest(
  { sourceCode, origins }: FileSyntax,
  node: TSESTree.UnaryExpression | TSESTree.BinaryExpression,
): boolean {
  if (node.operator === '&') return sourceCode.getText(node.right).includes(sourceCode.getText(node.left));
  const { parent } = node;
  if (node.operator !== 'typeof' || parent.type !== 'BinaryExpression') return false;
  const other = parent.left === node ? parent.right : parent.left;
  return staticString(other) === 'null' || origins.isNilLiteral(other);
}
