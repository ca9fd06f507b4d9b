import type { TSESLint } from '@typescript-eslint/utils';
import type { Chain } from '../ast/chain';
import type { Primitive } from '../ast/constant';
import { staticName } from '../ast/static-name';
import { startsNewChain } from '../fix/optional-links';
import { THROWS, UNKNOWN, type Outcome } from './values';

/** A link, reduced to what decides how it treats a falsy value. */
export interface Step {
  /** Nothing for a call, a private name or a key that varies. */
  name: string | undefined;
  isCall: boolean;
  optional: boolean;
  /** A `?.` before it does not skip it, as in `(a?.b).c`. */
  startsNewChain: boolean;
}

export function stepsOf({ links }: Chain, sourceCode: TSESLint.SourceCode): Step[] {
  return links.map((link) => ({
    name: link.type === 'MemberExpression' ? staticName(link) : undefined,
    isCall: link.type === 'CallExpression',
    optional: link.optional,
    startsNewChain: startsNewChain(sourceCode, link),
  }));
}

/** Makes the chosen steps optional, and those that a new `?.` before them would otherwise fail to skip. */
export function guardSteps(steps: readonly Step[], isChosen: (depth: number) => boolean): Step[] {
  let isSkipping = false;
  return steps.map((step, depth) => {
    isSkipping ||= isChosen(depth);
    return { ...step, optional: step.optional || isChosen(depth) || (isSkipping && step.startsNewChain) };
  });
}

/** Runs the steps from `depth` on, on a falsy value or an empty object. Members of built-ins are not followed. */
export function follow(steps: readonly Step[], depth: number, start: Primitive | object): Outcome {
  let value = start;
  let isSkipping = false;
  for (const { name, isCall, optional, startsNewChain } of steps.slice(depth)) {
    if (isSkipping && !startsNewChain) continue;
    isSkipping = value == null;
    if (value == null ? !optional : isCall) return THROWS;
    if (value === '' && name === 'length') value = 0;
    else if (value != null && (name === undefined || name in Object(value))) return UNKNOWN;
    else value = undefined;
  }
  return typeof value === 'object' && value !== null ? UNKNOWN : value;
}
