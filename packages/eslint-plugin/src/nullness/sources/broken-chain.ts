// `const city = user?.address; city.name`
import { nextLink } from '../../ast/links';
import { unwrap } from '../../ast/wrappers';
import type { Cause } from '../state/doubt';
import { UNDEFINED } from '../state/kinds';
import type { Source } from '../view/source';

const BROKEN_CHAIN: Cause = {
  kind: 'broken chain',
  reason: 'it comes from {code} on line {line}, which gives undefined where a link is missing',
  advice: 'Guard this use or, if the links are always there, remove the guard on line {line}.',
  evidence: 'weak',
  inferred: true,
};

export default {
  leads: ({ file }) => file.outline.chains.filter(nextLink),
  broken: (_view, node) => ({ cause: BROKEN_CHAIN, node, nil: UNDEFINED }),
  weigh({ file }, finding) {
    const { doubt, subject } = finding;
    if (doubt.cause !== BROKEN_CHAIN) return finding;
    // `(user?.address).city` undoes its own guard, and nobody calls the macro out of habit.
    const isDeliberate = file.macro.formOf(doubt.node) ?? (unwrap(subject) === doubt.node && nextLink(subject));
    return isDeliberate ? { ...finding, doubt: { ...doubt, cause: { ...BROKEN_CHAIN, evidence: 'strong' } } } : finding;
  },
} satisfies Source;
