// The causes of nil that lie in the code's own flow.
import type { Cause } from '../state/doubt';

export const TESTED: Cause = {
  reason: 'line {line} tests for that',
  evidence: 'strong',
  eitherNil: true,
  inferred: true,
};

export const TESTED_LATER: Cause = {
  reason: 'line {line} tests for that, after this use',
  evidence: 'strong',
  inferred: true,
};

export const TYPEOF_OBJECT: Cause = {
  reason: "typeof null is 'object' too, so the test on line {line} lets it through",
  evidence: 'weak',
  local: true,
  inferred: true,
};

export const BROKEN_CHAIN: Cause = {
  reason: '{code} on line {line} gives undefined when the chain breaks',
  evidence: 'strong',
  inferred: true,
};

export const WRITTEN_NIL: Cause = { reason: 'it gets {code} on line {line}', evidence: 'strong' };

export const UNASSIGNED: Cause = {
  reason: 'it is declared on line {line}, and not assigned on some path to here',
  evidence: 'strong',
};

export const PAST_THE_END: Cause = {
  reason: '{code} on line {line} lets the index go one past the end',
  evidence: 'strong',
  local: true,
  escapesTypes: true,
};

export const BEFORE_THE_START: Cause = {
  ...PAST_THE_END,
  reason: '{code} on line {line} starts the index at 0, so the first round reads index -1',
  evidence: 'weak',
};

export const NEIGHBOUR_PAST_THE_END: Cause = { ...PAST_THE_END, evidence: 'weak' };

export const AT_THE_LENGTH: Cause = {
  reason: 'the last index is one less than the length',
  evidence: 'strong',
  escapesTypes: true,
};

export const CALLBACK_RESULT: Cause = {
  reason: 'the callback on line {line} gets no result when there is an error, and the error is not ruled out',
  evidence: 'strong',
  eitherNil: true,
  escapesTypes: true,
  settledBy: ['()', 'instanceof'],
};

export const DECLARED_NIL: Cause = { reason: 'its declared type allows that', evidence: 'strong', eitherNil: true };

export const LISTED_FUNCTION: Cause = {
  reason: '{code} on line {line} calls a function in settings.nil.mayReturnNil',
  evidence: 'strong',
  eitherNil: true,
  escapesTypes: true,
};

export const CLEARED_ELSEWHERE: Cause = { reason: 'line {line} sets it to {code}', evidence: 'weak' };

export const STALE_CHECK: Cause = {
  reason: 'the test on line {line} may no longer hold when this runs',
  evidence: 'weak',
  eitherNil: true,
  escapesTypes: true,
};

export const EMPTY_AT_FIRST: Cause = { reason: '{code} on line {line} starts without it', evidence: 'weak' };

export const MISSING_ENTRY: Cause = {
  reason: '{code} on line {line} may have no such entry',
  evidence: 'weak',
  settledBy: ['*'],
};

export const OPTIONAL_GROUP: Cause = { reason: 'that group of {code} on line {line} is optional', evidence: 'weak' };
