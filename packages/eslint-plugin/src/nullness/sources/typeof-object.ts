// `typeof value === 'object' && value.name`
import { lastName } from '../../ast/names';
import type { Cause } from '../state/doubt';
import { declarationOf } from '../syntax/declarations';
import type { Source } from '../view/source';
import type { Operand, View } from '../view/view';

const IN_DATA: Cause = {
  kind: 'typeof object',
  reason: "typeof null is 'object' too, so the test on line {line} lets it through",
  evidence: 'strong',
  local: true,
  inferred: true,
};

/** `typeof options === 'object'` mostly tells two ways to call a function apart, and nobody passes null there. */
const IN_SETTINGS: Cause = { ...IN_DATA, evidence: 'weak' };

const SETTINGS = /opt(?:ion)?s?$|conf(?:ig)?$|settings$|props$|params?$|args?$|^(?:e|err|error|id)$/i;

export default {
  admitted(view, operand, node, nil) {
    if (view.file.isTyped && declarationOf(view.file, operand.node)?.nil === 0) return undefined;
    return operand.value.proof ? undefined : { cause: isData(view, operand) ? IN_DATA : IN_SETTINGS, node, nil };
  },
} satisfies Source;

/** A value of any sort, as JSON holds: `value`, `record[key]`. Types, where there are any, say if null is among them. */
function isData({ file }: View, { node }: Operand): boolean {
  if (file.isTyped) return false;
  return node.type === 'MemberExpression' ? node.computed : !SETTINGS.test(lastName(node));
}
