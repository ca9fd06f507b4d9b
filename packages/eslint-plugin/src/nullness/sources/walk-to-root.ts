// `while (element.tagName !== 'A') element = element.parentElement;`: a walk that finds nothing runs off the root.
import { enclosing } from '../../ast/enclosing';
import { isFunction } from '../../ast/functions';
import { lastName } from '../../ast/names';
import { isLoop } from '../../ast/node-types';
import type { Cause } from '../state/doubt';
import { NULL } from '../state/kinds';
import type { Source } from '../view/source';

const OFF_THE_ROOT: Cause = {
  kind: 'walk to the root',
  reason: '{code} on line {line} is null at the root, and the loop goes on until it finds what it looks for',
  evidence: 'weak',
};

export default {
  rank: 1,
  member(_view, { node, object, field }) {
    if (field !== 'parentNode' && field !== 'parentElement' && field !== 'offsetParent') return undefined;
    const { parent } = node;
    const isStep =
      parent?.type === 'AssignmentExpression' && object.type === 'Identifier' && lastName(parent.left) === object.name;
    return isStep && isLoop(enclosing(parent, (outer) => isLoop(outer) || isFunction(outer)))
      ? { cause: OFF_THE_ROOT, node, nil: NULL }
      : undefined;
  },
} satisfies Source;
