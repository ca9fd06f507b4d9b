// `const url = useMemo(() => { try { return new URL(href); } catch { return null; } }, [href]); url.pathname`
import type { TSESTree } from '@typescript-eslint/utils';
import { inlineFunction } from '../../ast/functions';
import { lastName } from '../../ast/names';
import { nilExitOf } from '../callees/summaries';
import { mayMatter } from '../callees/worth-asking';
import type { Doubt } from '../state/doubt';
import { nameOfNil } from '../state/kinds';
import { phaseOf } from '../syntax/react';
import { callsNamed, doubtedCalls } from '../view/leads';
import type { Source } from '../view/source';
import type { View } from '../view/view';

const kind = 'React memo';

export default {
  methods: ['useMemo', 'useSelector', 'useAppSelector'],
  leads: (view) => doubtedCalls(view.file, callsNamed(view.file, 'useMemo'), (call) => doubtOf(view, call)),
  result: (view, { node }) => doubtOf(view, node),
  // A handler is mostly attached only where the value is there.
  weigh: (_view, finding) =>
    finding.doubt.cause.kind === kind && phaseOf(finding.subject, finding.doubt.node) === 'later' ? undefined : finding,
} satisfies Source;

function doubtOf(view: View, node: TSESTree.CallExpression): Doubt | undefined {
  const hook = lastName(node.callee);
  // A parent mostly renders the component only for what is in the store.
  const isSelector = hook !== 'useMemo';
  if (isSelector && view.file.settings.strongOnly) return undefined;
  const callback = inlineFunction(node.arguments[0]);
  const exit = callback && mayMatter(view, node) ? nilExitOf(view, callback) : undefined;
  if (!exit) return undefined;
  const reason = `the callback of ${hook} can return ${nameOfNil(exit.nil)} on line ${exit.place.line}`;
  const cause = { kind, reason, evidence: isSelector ? 'weak' : exit.evidence, settledBy: ['*'] };
  return { cause, node, origin: exit.place, nil: exit.nil, inputs: node.arguments.slice(1) };
}
