import type { TSESTree } from '@typescript-eslint/utils';
import { initialValueOf } from '../ast/initial-value';
import { lastName } from '../ast/names';
import { isGlobal, variableOf } from '../ast/variables';
import { unwrap } from '../ast/wrappers';
import { isDeleted, isWriteTarget } from '../ast/write-target';
import type { Facts } from '../guards/facts';
import { macroUses } from '../macro';
import { isBundlerRoot } from '../macro/bundler-roots';
import { harmlessCall } from './calls';
import { isAlwaysThere } from './host';

/** A place where code takes apart a value that may well be nil. */
export interface Break {
  /** The member access, pattern or loop. */
  node: TSESTree.Node;
  subject: TSESTree.Node;
}

/**
 * The break at this node, if there is one. A single read such as `value.then` or `object[key]` is none: a `try` around
 * that is as likely there for a getter that throws.
 *
 * @param region The code that the handler covers.
 */
export function breakAt(node: TSESTree.Node, region: TSESTree.Range, facts: Facts): Break | undefined {
  const written = subjectAt(node);
  const macro = macroUses(facts.sourceCode);
  if (!written || macro.isGuarded(node) || macro.takesNilAsEmpty(node)) return undefined;
  const subject = unwrap(written);
  return isLikelyBreak(node, subject, region, facts) && facts.canBeNilAtRunTime(subject)
    ? { node, subject }
    : undefined;
}

function subjectAt(node: TSESTree.Node): TSESTree.Node | null | undefined {
  switch (node.type) {
    case 'MemberExpression':
      return node.optional ? undefined : node.object;
    case 'ForOfStatement':
      return node.right;
    case 'ArrayPattern':
    case 'ObjectPattern':
      if (node.parent.type === 'VariableDeclarator') return node.parent.init;
      return node.parent.type === 'AssignmentExpression' ? node.parent.right : undefined;
    default:
      return undefined;
  }
}

function isLikelyBreak(node: TSESTree.Node, subject: TSESTree.Node, region: TSESTree.Range, facts: Facts): boolean {
  const { sourceCode } = facts;
  if (isAlwaysThere(subject, sourceCode) || isBundlerRoot(node, sourceCode)) return false;
  if (isLookup(subject, facts)) return true;
  // A write is also guarded against setters and frozen objects.
  if (node.type === 'MemberExpression' && (isWriteTarget(node) || isDeleted(node))) return false;

  const isDeclaredInside = (name: TSESTree.Node): boolean => {
    const start = name.type === 'Identifier' ? variableOf(name, sourceCode)?.identifiers[0]?.range[0] : undefined;
    return start !== undefined && region[0] <= start && start < region[1];
  };
  // In `rows[i].name`, the loop that declares `i` keeps it in range.
  if (subject.type === 'MemberExpression') {
    return lastName(subject) !== 'prototype' && !(subject.computed && isDeclaredInside(subject.property));
  }
  if (subject.type !== 'Identifier' || isGlobal(subject, sourceCode)) return false;

  const value = initialValueOf(subject, sourceCode);
  if (value && isLookup(value, facts)) return true;
  if (isDeclaredInside(subject)) return value?.type === 'MemberExpression' && isLikelyBreak(node, value, region, facts);
  return isTextMethod(node) || hasNestedPattern(node);
}

function isLookup(node: TSESTree.Node, facts: Facts): boolean {
  return node.type === 'CallExpression' && harmlessCall(node, facts.sourceCode) === 'lookup';
}

/** Whether the member is a method that has no way to fail but on the wrong receiver, as in `name.trim()`. */
function isTextMethod(node: TSESTree.Node): boolean {
  return /^(?:trim|to(?:Lower|Upper)Case|split|substring|(?:starts|ends)With)$/.test(lastName(node));
}

/** `{ a: { b } }` */
function hasNestedPattern(node: TSESTree.Node): boolean {
  const parts =
    node.type === 'ObjectPattern'
      ? node.properties.map(({ value }) => value)
      : node.type === 'ArrayPattern'
        ? node.elements
        : [];
  return parts.some((part) => part?.type === 'ObjectPattern' || part?.type === 'ArrayPattern');
}
