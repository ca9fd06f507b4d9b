// `let owner = null; people.forEach((person) => { if (person.id === id) owner = person; }); owner.name`
import { enclosing } from '../../ast/enclosing';
import { lastName } from '../../ast/names';
import { isUnderOtherConditions } from '../correlation/other-conditions';
import type { Cause } from '../state/doubt';
import type { Binding } from '../syntax/bindings';
import { callTaking } from '../syntax/callee';
import { VISITS } from '../syntax/elements';
import { memoized } from '../syntax/memo';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';

const NONE_FOUND: Cause = {
  kind: 'search by callback',
  reason: 'it has that value on line {line}, and keeps it unless the callback assigns it for some element',
  evidence: 'weak',
  staysWeak: true,
};

export default {
  overtaken({ file, graph }, { parent, binding }, { cause, node, nil }) {
    const isFirstValue = cause === NONE_FOUND || cause.kind === 'nil on a path';
    const isSearch = isFirstValue && !parent && binding.owner === graph.node && isWrittenInVisits(file, binding);
    return isSearch ? { cause: NONE_FOUND, node, nil } : undefined;
  },
  // The callback may set a flag or a count together with the variable.
  weigh: (view, finding) =>
    finding.doubt.cause === NONE_FOUND && isUnderOtherConditions(view, finding) ? undefined : finding,
} satisfies Source;

/** Whether, beside its own function, only callbacks for each element assign the variable, and only for some. */
const isWrittenInVisits = memoized((_file: SourceFile, { writes, owner }: Binding): boolean =>
  writes.every(({ identifier, from: { variableScope } }) => {
    const { block, upper } = variableScope;
    if (block === owner) return true;
    const method = lastName(callTaking(block)?.callee ?? block);
    const fork = enclosing(
      identifier,
      (outer) => outer === block || (outer.type === 'IfStatement' && !outer.alternate),
    );
    return upper?.variableScope.block === owner && (VISITS.test(method) || method === 'each') && fork !== block;
  }),
);
