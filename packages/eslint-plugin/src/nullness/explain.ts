// The words of a report.
import type { TSESTree } from '@typescript-eslint/utils';
import { excerpt } from '../ast/excerpt';
import { nextLink } from '../ast/links';
import { lastName } from '../ast/names';
import type { Tree } from '../ast/tree';
import { withWrappers } from '../ast/wrappers';
import { isWriteTarget } from '../ast/write-target';
import type { Doubt } from './state/doubt';
import type { Finding } from './view/view';

/** Ends the sentence "'x' may be null: …". */
export function explain(doubt: Doubt, sourceCode: Tree): string {
  return fill(doubt.cause.reason, doubt, sourceCode);
}

/** The sentences after that: what goes wrong, and what to do if a guard is not the only reading. */
export function effectOf({ subject, doubt, need, effect }: Finding, sourceCode: Tree): string {
  const { advice } = doubt.cause;
  const failure = effect ?? `${need ? 'That use' : actionOn(subject, sourceCode)} then throws a TypeError.`;
  return advice ? `${failure} ${fill(advice, doubt, sourceCode)}` : failure;
}

function fill(words: string, { node }: Doubt, sourceCode: Tree): string {
  return words.replace(/\{(?:line|code)\}/g, (slot) =>
    slot === '{line}' ? String(node.loc.start.line) : excerpt(node, sourceCode),
  );
}

function actionOn(subject: TSESTree.Node, sourceCode: Tree): string {
  const link = nextLink(subject);
  if (link?.type === 'MemberExpression') {
    const name = link.computed ? `[${excerpt(link.property, sourceCode)}]` : `.${lastName(link)}`;
    return `${isWriteTarget(link) ? 'Setting' : 'Reading'} ${name}`;
  }
  if (link) return 'Calling it';
  switch (withWrappers(subject).parent?.type) {
    case 'SpreadElement':
    case 'ForOfStatement':
    case 'YieldExpression':
      return 'Iterating over it';
    case 'BinaryExpression':
      return 'The in operator';
    case 'CallExpression':
      return 'This call';
    default:
      return 'Destructuring it';
  }
}
