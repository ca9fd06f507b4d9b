// The built-in properties that may be nil.
import type { Cause } from '../state/doubt';
import { NULL, UNDEFINED, type Kinds } from '../state/kinds';

export interface MemberModel {
  readonly nil: Kinds;
  readonly cause: Cause;
}

const NO_SUCH_NODE: MemberModel = {
  nil: NULL,
  cause: { reason: '{code} on line {line} is null when there is no such node', evidence: 'weak', settledBy: ['*'] },
};

/** By the property's name. */
export const NULLABLE_MEMBERS: ReadonlyMap<string, MemberModel> = new Map(
  [
    ...['parentNode', 'parentElement', 'offsetParent', 'activeElement', 'relatedTarget'],
    ...['firstChild', 'lastChild', 'firstElementChild', 'lastElementChild'],
    ...['nextSibling', 'previousSibling', 'nextElementSibling', 'previousElementSibling'],
    ...['shadowRoot', 'contentDocument', 'contentWindow', 'anchorNode', 'focusNode'],
  ].map((name) => [name, NO_SUCH_NODE]),
);

/** Objects of which any property may be absent, by their dotted names. */
export const SPARSE_OBJECTS: readonly (MemberModel & { readonly name: RegExp; readonly except?: RegExp })[] = [
  {
    name: /^process\.env$/,
    nil: UNDEFINED,
    cause: { reason: '{code} on line {line} is undefined when the variable is not set', evidence: 'weak' },
  },
  {
    name: /^process\.argv$/,
    except: /^(?:[01]|\D.*|)$/,
    nil: UNDEFINED,
    cause: {
      reason: '{code} on line {line} is undefined when the argument is not given',
      evidence: 'weak',
      settledBy: ['length'],
    },
  },
  {
    name: /(?:^|\.)req(?:uest)?\.(?:headers|query|cookies)$/,
    except: /^(?:get|has|set|host)$/,
    nil: UNDEFINED,
    cause: { reason: '{code} on line {line} is undefined when the client does not send it', evidence: 'weak' },
  },
];

/** Calls that make a box whose `current` is nil until something is put in. */
export const REF_MAKERS: ReadonlySet<string> = new Set(['useRef', 'createRef']);
