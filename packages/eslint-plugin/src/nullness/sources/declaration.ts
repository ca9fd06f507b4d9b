// `@param {string[]} [toppings]` or `toppings?: string[]`, and then `toppings.length`, where no compiler checks for that.
import type { TSESTree } from '@typescript-eslint/utils';
import path from 'node:path';
import type { FunctionNode } from '../../ast/functions';
import { withWrappers } from '../../ast/wrappers';
import { leavesNilUnchecked } from '../project/compiler-options';
import type { Cause, Doubt } from '../state/doubt';
import { nameOfNil } from '../state/kinds';
import { declarationOf, typeOfPattern } from '../syntax/declarations';
import type { DeclaredType } from '../syntax/declared-type';
import { memoizedInFile } from '../syntax/memo';
import { hasDefaultProps } from '../syntax/react';
import { isUsedOrKept } from '../syntax/used-or-kept';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';
import type { View } from '../view/view';

type Node = TSESTree.Node;

/** Whether no compiler holds the code to its declarations. Where one does, what we could add would be false. */
const isUnchecked = memoizedInFile(
  ({ filename, settings, sourceCode: { text }, types, template }: SourceFile): boolean => {
    if (/\.[cm]?tsx?$/.test(filename) || (template && /<script[^>]* lang=.ts/.test(text))) {
      // With a checker, declared-type.ts reads the declarations.
      return !types && settings.otherFiles && path.isAbsolute(filename) && leavesNilUnchecked(filename);
    }
    if (types ? types.isStrict && types.checks(filename, text) : text.includes('@ts-check')) return false;
    return !/^[\s/*]*@flow\b/m.test(text);
  },
);

function isAsked({ file, inquiry }: View): boolean {
  return !file.settings.strongOnly && inquiry.about === 'findings';
}

/** @param inputs A condition that looks at one of these may rule out nil. */
function doubtOf(
  file: SourceFile,
  type: DeclaredType | undefined,
  node: Node,
  inputs: readonly Node[],
): Doubt | undefined {
  if (!type?.nil || !isUnchecked(file)) return undefined;
  const reason = `the ${type.form === 'JSDoc' ? 'JSDoc' : 'type'} on line ${type.line} allows ${nameOfNil(type.nil)}, and nothing checks for it`;
  const cause: Cause = { kind: 'declaration', reason, evidence: 'weak', eitherNil: true, settledBy: ['*'] };
  return { cause, node, nil: type.nil, inputs };
}

/** `if (text) transform(text)`: optional values tend to come together. */
function optionalNeighbours(file: SourceFile, patterns: readonly (Node | null)[], own: Node): Node[] {
  return patterns.filter((one): one is Node => one !== null && one !== own && Boolean(typeOfPattern(file, one)?.nil));
}

export default {
  rank: 4,
  parameter(view, node) {
    const { file, graph } = view;
    const type = isAsked(view) && node.type !== 'AssignmentPattern' ? typeOfPattern(file, node) : undefined;
    // `if (arguments.length === 0) return this.model;`
    if (!type?.nil || /\barguments\b/.test(file.sourceCode.getText(graph.node))) return undefined;
    return doubtOf(file, type, node, optionalNeighbours(file, (graph.node as FunctionNode).params, node));
  },
  // Only a part of a pattern. What a plain variable is given says more than its type.
  declared(view, name) {
    const { file } = view;
    const { parent } = name;
    const type = parent.type === 'Property' && isAsked(view) ? typeOfPattern(file, name) : undefined;
    if (!type?.nil || hasDefaultProps(file)) return undefined;
    const parts = (parent.parent as TSESTree.ObjectPattern).properties.map((one) => one.value ?? null);
    return doubtOf(file, type, name, optionalNeighbours(file, parts, name));
  },
  member(view, { access }) {
    const { file } = view;
    const type = access && isAsked(view) ? declarationOf(file, access) : undefined;
    if (!access || !type?.nil || hasDefaultProps(file)) return undefined;
    // An annotated member gets one report, however often it is read.
    return doubtOf(file, type, type.form === 'JSDoc' ? access : type.node, [access.object]);
  },
  result(view, { node, local }) {
    if (!local || !isAsked(view)) return undefined;
    const { parent } = withWrappers(node);
    const value = parent?.type === 'AwaitExpression' ? parent : node;
    return isUsedOrKept(value) ? doubtOf(view.file, declarationOf(view.file, value), node, node.arguments) : undefined;
  },
} satisfies Source;
