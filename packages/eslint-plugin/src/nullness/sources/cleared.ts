// State that is nil for a part of its life: `close() { this.socket = null; } send() { this.socket.write(); }`
import type { TSESTree } from '@typescript-eslint/utils';
import type { Cause, Doubt } from '../state/doubt';
import { clearingOf, nilOf } from '../syntax/clearing';
import type { Source } from '../view/source';

const CLEARED: Cause = { kind: 'cleared elsewhere', reason: 'line {line} sets it to {code}', evidence: 'weak' };

function clearedAt(node: TSESTree.Node | undefined): Doubt | undefined {
  return node && { cause: CLEARED, node, nil: nilOf(node) };
}

export default {
  rank: 3,
  outerVariable: ({ file }, { binding }) => clearedAt(clearingOf(file, binding)),
  member({ file: { bindings, origins, fields } }, { object, field }) {
    if (!field || (object.type === 'Identifier' && bindings.of(object).exposure)) return undefined;
    const isThis = object.type === 'ThisExpression';
    const values = isThis ? fields.named(field, object) : [origins.propertyOf(origins.of(object), field) ?? []].flat();
    return clearedAt(values.findLast((value) => origins.isNilLiteral(value)));
  },
} satisfies Source;
