// `catch (error) { warn(error.response.data); }`: a request that got no answer has no response.
import type { TSESTree } from '@typescript-eslint/utils';
import { lastName } from '../../ast/names';
import type { Cause } from '../state/doubt';
import { UNDEFINED } from '../state/kinds';
import { callTaking } from '../syntax/callee';
import { readsOf } from '../view/leads';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';

const NO_RESPONSE: Cause = {
  kind: 'failed request',
  reason: 'an error has no response when the network fails, or when it comes from other code',
  evidence: 'strong',
  escapesTypes: true,
  settledBy: ['instanceof', 'in', 'status', 'statusCode', 'name', 'code'],
};

const NO_JSON: Cause = {
  ...NO_RESPONSE,
  reason: "jQuery leaves it out when the network fails, or when the answer is a proxy's page and no JSON",
  evidence: 'weak',
};

const OTHER_ERROR: Cause = {
  ...NO_RESPONSE,
  kind: 'error member',
  reason: 'only some errors have it, and the catch takes any',
  evidence: 'weak',
  settledBy: ['*'],
};

export default {
  leads: (view) => readsOf(view, 'response', (object) => isCaught(view.file, object)),
  member({ file }, { node, object, field }) {
    if (field === 'responseJSON') return { cause: NO_JSON, node, nil: UNDEFINED, inputs: [object] };
    if (field === undefined || field in Error.prototype || field === 'stack' || !isCaught(file, object))
      return undefined;
    return { cause: field === 'response' ? NO_RESPONSE : OTHER_ERROR, node, nil: UNDEFINED, inputs: [object] };
  },
} satisfies Source;

/** The parameter of `catch (error)` or of `.catch((error) => …)`, or a pattern in its place. */
function isCaught({ bindings }: SourceFile, error: TSESTree.Node): boolean {
  const owner = error.type === 'Identifier' ? bindings.of(error).definition?.node : error.parent;
  const call = owner && callTaking(owner);
  return (
    owner?.type === 'CatchClause' ||
    (owner?.type !== 'VariableDeclarator' && call !== undefined && lastName(call.callee) === 'catch')
  );
}
