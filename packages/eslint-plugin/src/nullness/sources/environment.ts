// `process.env.HOSTS.split(',')`, `process.argv[2].trim()`
import type { TSESTree } from '@typescript-eslint/utils';
import { dottedName, lastName } from '../../ast/names';
import { oneOf } from '../../ast/node-types';
import type { Cause } from '../state/doubt';
import { UNDEFINED } from '../state/kinds';
import { membersNamed } from '../syntax/members';
import { conditionOf, isNegation } from '../syntax/nil-tests';
import type { Source } from '../view/source';

const kind = 'environment';
const NOT_SET: Cause = {
  kind,
  reason: '{code} on line {line} is undefined when the variable is not set',
  evidence: 'weak',
};
const NOT_GIVEN: Cause = {
  kind,
  reason: '{code} on line {line} is undefined when the argument is not given',
  evidence: 'weak',
  settledBy: ['length'],
};

export default {
  rank: 2,
  member({ file }, { node, object, field }) {
    if (!field || object.type !== 'MemberExpression' || lastName(object.object) !== 'process') return undefined;
    const owner = dottedName(object);
    const cause = owner === 'process.env' ? NOT_SET : owner === 'process.argv' && Number(field) > 1 && NOT_GIVEN;
    // `const isOn = Boolean(process.env.HOSTS)` elsewhere in the file decides whether this code runs.
    if (cause && membersNamed(file, field).some(isCondition)) return undefined;
    return cause ? { cause, node, nil: UNDEFINED, inputs: [node] } : undefined;
  },
} satisfies Source;

const takesCondition = oneOf('IfStatement', 'ConditionalExpression', 'UnaryExpression');

function isCondition(read: TSESTree.Node): boolean {
  const condition = conditionOf(read);
  const { parent } = condition;
  return (
    isNegation(condition) ||
    takesCondition(parent) ||
    (parent?.type === 'CallExpression' && lastName(parent.callee) === 'Boolean')
  );
}
