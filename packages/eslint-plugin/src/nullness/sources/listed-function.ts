// A call of a function that the project lists in `settings.nil.mayReturnNil`.
import type { Cause } from '../state/doubt';
import { NIL } from '../state/kinds';
import { calleeName, isListed } from '../syntax/callee';
import type { Source } from '../view/source';

const LISTED_FUNCTION: Cause = {
  kind: 'listed function',
  reason: '{code} on line {line} calls a function in settings.nil.mayReturnNil',
  evidence: 'strong',
  eitherNil: true,
  escapesTypes: true,
};

export default {
  leads: ({ file: { settings, outline } }) =>
    settings.mayReturnNil.length > 0
      ? outline.calls.filter((call) => isListed(settings.mayReturnNil, calleeName(call)))
      : [],
  rank: -1,
  result: ({ file }, { node, name }) =>
    isListed(file.settings.mayReturnNil, name)
      ? { cause: LISTED_FUNCTION, node, nil: NIL, inputs: node.arguments }
      : undefined,
} satisfies Source;
