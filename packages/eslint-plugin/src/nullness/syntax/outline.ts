import type { TSESTree } from '@typescript-eslint/utils';
import { oneOf } from '../../ast/node-types';
import type { Tree } from '../../ast/tree';
import { startsGraph } from '../flow/graphs';
import { scriptsOf } from '../templates';
import type { Template } from '../templates/template';
import { Fields } from './fields';

export type Forking = TSESTree.IfStatement | TSESTree.ConditionalExpression | TSESTree.LogicalExpression;

const isForking = oneOf('IfStatement', 'ConditionalExpression', 'LogicalExpression');

/** What one walk over a file finds. */
export interface Outline {
  /** The nodes that have a flow graph, each after the one around it. */
  readonly functions: readonly TSESTree.Node[];
  readonly fields: Fields;
  readonly members: readonly TSESTree.MemberExpression[];
  /** Each `if`, `?:`, `&&`, `||` and `??`. */
  readonly forks: readonly Forking[];
}

type Children = Record<string, TSESTree.Node | (TSESTree.Node | null)[] | null | undefined>;

/** It does without `walk`, which would cost as much as a good part of the analysis. */
export function outlineOf({ ast, visitorKeys }: Tree, template?: Template): Outline {
  const outline = {
    functions: [] as TSESTree.Node[],
    fields: new Fields(),
    members: [] as TSESTree.MemberExpression[],
    forks: [] as Forking[],
  };
  const pending: TSESTree.Node[] = template ? [template.render, ...scriptsOf(ast).toReversed()] : [ast];
  if (template) outline.functions.push(ast);
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (startsGraph(node)) outline.functions.push(node);
    if (node.type === 'MemberExpression') outline.members.push(node);
    else if (isForking(node)) outline.forks.push(node);
    else outline.fields.note(node);
    const keys = visitorKeys[node.type] ?? [];
    for (let key = keys.length - 1; key >= 0; key--) {
      const child = (node as unknown as Children)[keys[key] as string];
      if (!Array.isArray(child)) {
        if (child) pending.push(child);
        continue;
      }
      for (let index = child.length - 1; index >= 0; index--) {
        const element = child[index];
        if (element) pending.push(element);
      }
    }
  }
  return outline;
}
