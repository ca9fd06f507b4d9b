// `/shops/${shop?.slug}` and `price * order?.count`: the guard turns a crash into "undefined" or NaN.
import type { TSESTree } from '@typescript-eslint/utils';
import { enclosing } from '../../ast/enclosing';
import { isFunction } from '../../ast/functions';
import { dottedName, wordsOf } from '../../ast/names';
import type { Cause } from '../state/doubt';
import { UNDEFINED } from '../state/kinds';
import type { Source } from '../view/source';

type Node = TSESTree.Node;

const CONVERTED: Cause = {
  kind: 'converted chain',
  reason: 'its ?. gives that where a link is missing',
  advice: 'Give it a fallback with ??, or remove the ?. if the links are always there.',
  evidence: 'weak',
  inferred: true,
};

function effectOn({ parent }: Node): string {
  if (parent?.type !== 'BinaryExpression') return 'The string then holds the text "undefined".';
  return `The result is then NaN${parent.operator === '+' ? ', or holds the text "undefined"' : ''}.`;
}

const FOR_DEVELOPERS = /^(?:console|log|logger|logging|debug|trace|warn|error|exception|assert|invariant)$/;

export default {
  // A `?.` is often there only to satisfy a type. So the chain has to start in this function, with no condition before it.
  converted({ file, graph, store }, { node, chain }) {
    const [first] = chain?.subjects ?? [];
    if (!first || store.trail || first.value.proof || file.settings.strongOnly) return undefined;
    const owner = first.path?.binding.owner;
    if ((owner && owner !== graph.node && isFunction(owner)) || isForDevelopers(node) || isChecked(node))
      return undefined;
    return { cause: CONVERTED, node: first.path?.binding.definition?.name ?? node, nil: UNDEFINED };
  },
  weigh: (_view, finding) =>
    finding.doubt.cause === CONVERTED ? { ...finding, effect: effectOn(finding.subject) } : finding,
} satisfies Source;

/** In a log, an error message or a key, "undefined" says what there is to say. */
function isForDevelopers(node: Node): boolean {
  const isSign = (outer: Node): boolean => {
    if (outer.type === 'JSXAttribute') return outer.name.name === 'key' || outer.name.name === 'className';
    if (outer.type !== 'CallExpression' && outer.type !== 'NewExpression') return outer.type === 'ThrowStatement';
    return wordsOf(dottedName(outer.callee) ?? '').some((word) => FOR_DEVELOPERS.test(word));
  };
  const found = enclosing(node, (outer) => isFunction(outer) || isSign(outer));
  return found !== undefined && !isFunction(found);
}

/** `rows?.length - 1 > 0` and `count?.value * 2 || 0` come out right for NaN. */
function isChecked(node: Node): boolean {
  let sum = node;
  while (sum.parent?.type === 'BinaryExpression' && /^[-+*/%]+$/.test(sum.parent.operator)) sum = sum.parent;
  const { parent } = sum;
  return parent?.type === 'BinaryExpression' || (parent?.type === 'LogicalExpression' && parent.left === sum);
}
