// `if (!app) required('an app'); app.use(…)`, where `required` is in another file and always throws. This source finds
// nothing, and settles what others find. A helper of the same file is known to the engine.
import { lastStatement } from '../../ast/functions';
import { neverReturns } from '../callees/summaries';
import { targetOf } from '../callees/targets';
import { asksForNil, conditionOf } from '../syntax/nil-tests';
import type { Source } from '../view/source';

export default {
  weigh(view, finding) {
    const { cause, node } = finding.doubt;
    const fork = cause.isTest ? conditionOf(node).parent : undefined;
    if (fork?.type !== 'IfStatement') return finding;
    const branch = asksForNil(node) ? fork.consequent : fork.alternate;
    const last = branch && lastStatement(branch);
    if (last?.type !== 'ExpressionStatement' || last.expression.type !== 'CallExpression') return finding;
    const target = finding.subject.range[0] >= fork.range[1] ? targetOf(view.file, last.expression.callee) : undefined;
    return target && neverReturns(view, target) ? undefined : finding;
  },
} satisfies Source;
