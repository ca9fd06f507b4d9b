// `const invoice = await Invoice.findById(req.params.id); invoice.total`
// A key that the program has stored mostly finds its entry. A client may ask for any, so the miss is real.
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '../../ast/functions';
import { isFromRequest, readsRequest } from '../syntax/holdings';
import { usesOfValues } from '../syntax/value-uses';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';

export default {
  leads({ file }) {
    const { calls, members } = file.outline;
    if (!readsRequest(file)) return [];
    const chosen = [...calls, ...members].filter((node) => isChosenByClient(file, node));
    // `Promise.all([…])`
    const deferred = chosen.filter(({ parent }) => parent.type === 'ArrayExpression');
    return [...deferred, ...usesOfValues(file, chosen, () => 0)];
  },
  weigh({ file }, finding) {
    const { cause, node } = finding.doubt;
    if (cause.evidence === 'strong' || cause.inferred || cause.staysWeak) return finding;
    if (!isChosenByClient(file, node)) return finding;
    const reason = `${cause.reason}, and the client chooses what to look for`;
    return { ...finding, doubt: { ...finding.doubt, cause: { ...cause, reason, evidence: 'strong' } } };
  },
} satisfies Source;

function isChosenByClient(file: SourceFile, search: TSESTree.Node): boolean {
  const key =
    search.type === 'CallExpression'
      ? search.arguments[0]
      : search.type === 'MemberExpression' && search.computed && search.property;
  // A predicate may look for anything, whatever it mentions.
  return !!key && !isFunction(key) && isFromRequest(file, key);
}
