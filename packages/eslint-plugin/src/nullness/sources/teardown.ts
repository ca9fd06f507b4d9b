// `async componentDidMount() { await load(); this.chart = draw(); }  componentWillUnmount() { this.chart.destroy(); }`
// A framework takes a component away when it likes, however far the set-up has come.
import type { TSESTree } from '@typescript-eslint/utils';
import { enclosing } from '../../ast/enclosing';
import { isFunction } from '../../ast/functions';
import { lastName } from '../../ast/names';
import { weakened, type Cause, type Doubt } from '../state/doubt';
import { NIL } from '../state/kinds';
import { callTaking, functionName, homeOf } from '../syntax/callee';
import { functionAround } from '../syntax/react';
import { isAfterAWait } from '../syntax/waits';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';
import type { View } from '../view/view';

const kind = 'teardown';
const SET_LATE: Cause = {
  kind,
  reason: 'line {line} sets it only after a wait, and the component can be taken away before that',
  evidence: 'strong',
  eitherNil: true,
};
const SET_AT_TIMES: Cause = { ...SET_LATE, reason: 'line {line} sets it only under a condition', evidence: 'weak' };

const SET_UP =
  /^(?:component(?:Did|Will)Mount|created|mounted|beforeMount|ngOnInit|ngAfterViewInit|connectedCallback)$/;
const TEARDOWN =
  /\b(?:componentWillUnmount|before(?:Destroy|Unmount)|destroyed|unmounted|ngOnDestroy|disconnectedCallback)\b/;

export default {
  rank: 2,
  leads: ({ file }) =>
    TEARDOWN.test(file.sourceCode.text)
      ? file.outline.functions.filter((func) => TEARDOWN.test(functionName(func)))
      : [],
  member: (view, { object, field }) =>
    field && object.type === 'ThisExpression' && isTeardown(view) ? doubtOf(view.file, field, object) : undefined,
  // `if (this.isDrawn) this.chart.destroy()`
  weigh: (_view, finding) => (finding.doubt.cause.kind === kind && finding.trail ? undefined : finding),
} satisfies Source;

function isTeardown({ graph }: View): boolean {
  return TEARDOWN.test(functionName(graph.node));
}

function doubtOf(file: SourceFile, field: string, at: TSESTree.Node): Doubt | undefined {
  const values = file.fields.named(field, at).filter((value) => !file.origins.isNilLiteral(value));
  const [node] = values;
  if (!node || !values.every((value) => isLate(value) || isConditional(value)) || hasFirstValue(file, field))
    return undefined;
  if (!values.every(isLate)) return { cause: SET_AT_TIMES, node, nil: NIL };
  const doubt = { cause: SET_LATE, node, nil: NIL };
  return values.some(isInSetUp) ? doubt : weakened(doubt);
}

/** From the `data`, `asyncData` or `props` of a Vue component. */
function hasFirstValue({ outline, origins }: SourceFile, field: string): boolean {
  return outline.names.some(
    ({ name, parent }) =>
      name === field &&
      parent.type === 'Property' &&
      parent.parent.type === 'ObjectExpression' &&
      lastName(parent.key) === field &&
      !origins.isNilLiteral(parent.value),
  );
}

function isLate(value: TSESTree.Node): boolean {
  return value.type === 'AwaitExpression' || (isAfterAWait(value) && !isInNextTick(value));
}

/** That wait is over before a user can do anything. */
function isInNextTick(value: TSESTree.Node): boolean {
  const call = callTaking(functionAround(value) ?? value);
  return call !== undefined && /nextTick$/.test(lastName(call.callee));
}

function isInSetUp(value: TSESTree.Node): boolean {
  return SET_UP.test(functionName(homeOf(value)));
}

/** In an `if` of the set-up that has no `else`. */
function isConditional(value: TSESTree.Node): boolean {
  const fork = enclosing(value, (outer) => outer.type === 'IfStatement' || isFunction(outer));
  return fork?.type === 'IfStatement' && !fork.alternate && fork.parent.type !== 'IfStatement' && isInSetUp(value);
}
