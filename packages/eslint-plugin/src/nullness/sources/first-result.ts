// `const rows = await db.query(sql); rows[0].name`: the answer to a query may be empty.
import type { TSESTree } from '@typescript-eslint/utils';
import { lastName } from '../../ast/names';
import { unwrap } from '../../ast/wrappers';
import { ERROR_PARAMETER } from '../models/calls';
import type { Cause } from '../state/doubt';
import { UNDEFINED } from '../state/kinds';
import { callTaking } from '../syntax/callee';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';

const MAY_BE_EMPTY: Cause = {
  kind: 'first result',
  reason: 'the list that {code} gives on line {line} may be empty',
  evidence: 'weak',
  settledBy: ['*'],
};

const QUERY = /^(?:find|query|search|select|list|lookup)|^(?:get|fetch|load)\w*(?:s|sBy\w+|All)$/;

export default {
  rank: 5,
  member({ file }, { object, name }) {
    if (name !== '0') return undefined;
    const query = queryOf(file, holderOfRows(file, object) ?? object);
    // A count always has its one row.
    if (
      !query ||
      !QUERY.test(lastName(query.callee)) ||
      /\b(?:count|sum|max|min|select \w+)\(|returning/i.test(file.sourceCode.getText(query))
    )
      return undefined;
    return { cause: MAY_BE_EMPTY, node: query.callee, nil: UNDEFINED, inputs: [unwrap(object)] };
  },
} satisfies Source;

/** The `answer` of `answer.rows` and of `const { rows } = answer`, as PostgreSQL's client gives it. */
function holderOfRows({ bindings }: SourceFile, list: TSESTree.Node): TSESTree.Node | undefined {
  if (list.type === 'MemberExpression') return lastName(list) === 'rows' ? list.object : undefined;
  const { name, node } = (list.type === 'Identifier' && bindings.of(list).definition) || {};
  const isTaken = name?.parent.type === 'Property' && lastName(name.parent.key) === 'rows';
  return isTaken && node?.type === 'VariableDeclarator' ? (node.init ?? undefined) : undefined;
}

/** The call whose result this is: by `await`, by `then` or by an error-first callback. */
function queryOf({ origins, bindings }: SourceFile, list: TSESTree.Node): TSESTree.CallExpression | undefined {
  const origin = origins.of(list);
  if (origin.type === 'AwaitExpression') return origin.argument.type === 'CallExpression' ? origin.argument : undefined;
  const definition = origin.type === 'Identifier' ? bindings.of(origin).definition : undefined;
  const call = definition?.type === 'Parameter' ? callTaking(definition.node) : undefined;
  if (!call || definition?.type !== 'Parameter') return undefined;
  const [first, second] = definition.node.params;
  if (first && second === definition.name) return ERROR_PARAMETER.test(lastName(first)) ? call : undefined;
  const promise =
    call.callee.type === 'MemberExpression' && lastName(call.callee) === 'then' ? call.callee.object : undefined;
  return first === definition.name && promise?.type === 'CallExpression' ? promise : undefined;
}
